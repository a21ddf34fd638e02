"""A solution of task 6, as a student might write it:  counts.py [SLIP]

Without a SLIP it is right. Each subexpression has the set of counts of x that its words have.
"""

import sys

slip = (sys.argv[1:] + [""])[0]
rpn, x, k = input().split()
k = int(k)


def sums(left, right):
    return {i + j for i in left for j in right if i + j <= k}


def closure(counts):
    reached = {0}
    while not (more := sums(reached, counts)) <= reached:
        reached |= more
    return reached


stack = []
for symbol in rpn:
    if symbol == "*" and slip == "star-never-mixes":
        stack.append({0}.union(*(closure({count}) for count in stack.pop())))
    elif symbol == "*":
        stack.append(closure(stack.pop()))
    elif symbol == "+":
        stack.append(stack.pop() | stack.pop())
    elif symbol == ".":
        stack.append(sums(stack.pop(), stack.pop()))
    else:
        stack.append({1 if symbol == x else 0})

print("YES" if k in stack[0] else "NO")
