"""A solution of tasks 18 and 20, as a student might write it:  runs.py TASK [SLIP]

Without a SLIP it is right. Each subexpression has the longest run of x that starts a word, ends
one, lies anywhere in one, and is one.
"""

import sys

INF, NO_WORD = float("inf"), -1
task, slip = (sys.argv[1:] + [""])[:2]
rpn, x = input().split()


def join(left, right):
    return NO_WORD if NO_WORD in (left, right) else left + right


stack = []
for symbol in rpn:
    if symbol == "*":
        start, end, inside, whole = stack.pop()
        if whole > 0 or (slip == "any-star-pumps" and start > 0):
            stack.append((INF,) * 4)
        else:
            seam = 0 if slip == "star-has-no-seam" else end + start
            whole = whole if slip == "star-needs-a-round" else 0
            stack.append((start, end, max(inside, seam), whole))
    elif symbol == "+":
        stack.append(tuple(map(max, stack.pop(), stack.pop())))
    elif symbol == ".":
        right, left = stack.pop(), stack.pop()
        passed = left[0] if slip == "start-is-whole" and left[0] else left[3]
        start = max(left[0], join(passed, right[0]))
        if slip == "inf-spreads" and right[0] == INF:
            start = INF
        end = max(right[1], join(left[1], right[3]))
        inside = max(left[2], right[2], left[1] + right[0])
        stack.append((start, end, inside, join(left[3], right[3])))
    elif symbol == x:
        stack.append((1, 1, 1, 1))
    else:
        stack.append((0, 0, 0, 0 if symbol == "1" and slip != "one-is-a-letter" else NO_WORD))

print(" ", stack[0][0 if task == "18" else 2], end=" \r\n\n")
