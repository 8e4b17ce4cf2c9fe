"""From a satshower.h, writes a C program that prints a line for each of its structs and constants.

The other files of this folder are those of version 1.2.0, and never change.
"""

import re
import sys

header = re.sub(r"/\*.*?\*/", "", sys.stdin.read(), flags=re.S)
print("#include <satshower.h>\n#include <stdio.h>\nint main(void) {")
for body, name in re.findall(r"typedef struct \{(.*?)\} (\w+);", header, flags=re.S):
    print(f'printf("{name} %zu", sizeof({name}));')
    for member in re.findall(r"(\w+)(?:\[\w+\])?[,;]", body):
        print(f'printf(" {member}@%zu+%zu", offsetof({name}, {member}), sizeof((({name} *)0)->{member}));')
    print('puts("");')
for body in re.findall(r"enum \{(.*?)\}", header, flags=re.S):
    for constant in re.findall(r"SAT_\w+", body):
        print(f'printf("{constant} %d\\n", {constant});')
print("}")
