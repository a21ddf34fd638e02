#include "files/system/cores.hpp"

#include <gtest/gtest.h>

#include "scratch_folder.hpp"

namespace regmax::testing {
namespace {

TEST(CpuQuota, IsTheTightestAboveTheGroupInVersion2) {
  ScratchFolder root;
  EXPECT_EQ(detail::cpu_quota(root.path()), std::nullopt);
  root.write("proc/self/cgroup", "0::/pods/one\n");
  root.write("proc/self/mountinfo",
             "22 1 8:1 / / rw - ext4 /dev/sda1 rw\n"
             "30 22 0:26 / /sys/fs/cgroup rw,nosuid shared:4 - cgroup2 cgroup2 rw,nsdelegate\n");
  root.write("sys/fs/cgroup/pods/one/cpu.max", "max 100000\n");
  EXPECT_EQ(detail::cpu_quota(root.path()), std::nullopt);
  root.write("sys/fs/cgroup/pods/cpu.max", "250000 100000\n");
  EXPECT_EQ(detail::cpu_quota(root.path()), 3U);
  root.write("sys/fs/cgroup/pods/one/cpu.max", "5000 100000\n");
  EXPECT_EQ(detail::cpu_quota(root.path()), 1U);
}

TEST(CpuQuota, IsFoundWhereAContainerMountsItsGroupInVersion1) {
  ScratchFolder root;
  root.write("proc/self/cgroup", "5:cpuset:/other\n4:cpu,cpuacct:/docker/abc\n0::/\n");
  root.write(
      "proc/self/mountinfo",
      "31 30 0:27 /other /sys/fs/cgroup/cpuset ro - cgroup cgroup rw,cpuset\n"
      "32 30 0:28 /docker/abc /sys/fs/cgroup/cpu,cpuacct ro - cgroup cgroup rw,cpu,cpuacct\n");
  root.write("sys/fs/cgroup/cpu,cpuacct/cpu.cfs_period_us", "50000\n");
  root.write("sys/fs/cgroup/cpu,cpuacct/cpu.cfs_quota_us", "-1\n");
  EXPECT_EQ(detail::cpu_quota(root.path()), std::nullopt);
  root.write("sys/fs/cgroup/cpu,cpuacct/cpu.cfs_quota_us", "200000\n");
  EXPECT_EQ(detail::cpu_quota(root.path()), 4U);
}

}  // namespace
}  // namespace regmax::testing
