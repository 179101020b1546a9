/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "tool/shell.h"

#define LINE "M 1 2 L 3 4\n"
#define WRITE "cpml convert 'M1,2 3,4'"

static const Case files[] = {
    {"printf 'M1,2 3,4' >a; cpml convert a; cpml convert <a; cpml convert - <a", LINE LINE LINE, 0,
     NULL},
    {"printf '\\357\\273\\277M1,2\\r\\n3,4\\r\\n\\032' | cpml convert", LINE, 0, NULL},
    {"printf '\\377\\376M\\0001\\0 \\0002\\0 \\0003\\0 \\0004\\0' | cpml convert", LINE, 0, NULL},
    {"printf '\\376\\377\\0M\\0001\\0 \\0002\\0 \\0003\\0 \\0004' | cpml convert", LINE, 0, NULL},
    {"printf 'M\\0001\\0 \\0002\\0 \\0003\\0 \\0004\\0' | cpml convert", LINE, 0, NULL},
    {"printf '\\377\\376M\\0001' | cpml convert", NULL, 1, "UTF-16 text ends in the middle"},
    {"printf 'M1,2\\nL3\\0,4' | cpml convert", NULL, 1, "standard input: line 2, column 3: a NUL"},
    {"printf 'M1,2\\r\\nL3,4\\rL5,x' >a.txt; cpml convert a.txt", NULL, 1,
     "a.txt: line 3, column 4"},
    {"cpml convert 'M1,2 L3,x'", NULL, 1, "PATH: line 1, column 9"},
    {"cpml crossings M0,0 'M1 x'", NULL, 1, "PATH2: line 1, column 4"},
    {"cpml convert 'M0,0 L1/2'", NULL, 1, "PATH: line 1, column 8"},
    {"cpml convert 'm1 2.txt'", NULL, 1, "m1 2.txt: no such file"},
    {"cpml convert m1.txt", NULL, 1, "m1.txt: no such file"},
    {"cpml convert map", NULL, 1, "map: no such file"},
    {"cpml convert 'a 1/logo'", NULL, 1, "a 1/logo: no such file"},
    {"cpml convert .", NULL, 1, ".: Is a directory"},
    {"echo '<html/>' | cpml convert", NULL, 1, "not an SVG document"},
    {"dd of=a bs=1048576 seek=257 count=0 2>/dev/null; cpml convert a", NULL, 1,
     "a: larger than the limit of 256 MiB"},

    {"echo old >a; chmod 640 a; ln -s a b; " WRITE " -o b; test -L b && cat a; ls -l a | cut -c-10",
     LINE "-rw-r-----\n", 0, NULL},
    {"mkdir d; ln -s a d/b; umask 022; " WRITE " -o d/b; cat d/a; ls -l d/a | cut -c-10",
     LINE "-rw-r--r--\n", 0, NULL},
    {"echo 'M3,4 1,2' >a; cpml reverse a -o a; cat a", LINE, 0, NULL},
    {"{ echo first; " WRITE " -o /dev/stdout; echo last; } >a; cat a", "first\n" LINE "last\n", 0,
     NULL},
    {"mkfifo a; cat a & " WRITE " -o a; wait; test -p a", LINE, 0, NULL},
    {"echo old >a; cpml convert 'M1 x' -o a; echo $?; cat a; ls -A", "1\nold\na\n", 0, "column 4"},
    {"echo old >a; (ulimit -f 1; cpml sample 999 'M0,0 H1' -o a); echo $?; cat a; ls -A",
     "1\nold\na\n", 0, "cannot write a: File too large"},
    {WRITE " -o d/a", NULL, 1, "cannot write d/a: No such file"},
    {WRITE " >&-", NULL, 1, "cannot write standard output"},
    {"{ cpml sample 20000 'M0,0 L1,1'; echo $? >status; } | true; cat status", "1\n", 0,
     "cannot write standard output: Broken pipe"},
};

START_TEST(test_files)
{
    check_case(&files[_i]);
}
END_TEST

void add_tests(TCase *tcase)
{
    tcase_add_loop_test(tcase, test_files, 0, G_N_ELEMENTS(files));
}
