# CPML_TRY_FLAGS(VARIABLE, FLAGS)
# Appends FLAGS to VARIABLE if a program compiles and links with them.
AC_DEFUN([CPML_TRY_FLAGS], [
    AC_MSG_CHECKING([whether $CC accepts $2])
    cpml_saved_CFLAGS=$CFLAGS
    CFLAGS="$CFLAGS $2"
    AC_LINK_IFELSE([AC_LANG_PROGRAM([], [])],
                   [cpml_accepted=yes; $1="${$1:+${$1} }$2"],
                   [cpml_accepted=no])
    CFLAGS=$cpml_saved_CFLAGS
    AC_MSG_RESULT([$cpml_accepted])
])

# CPML_CHECK_AVX2
# Sets have_avx2 to yes if the host is x86-64 and the compiler can both build for AVX2 with FMA
# and ask the processor for them. Nothing is run, so it holds when cross-compiling.
AC_DEFUN([CPML_CHECK_AVX2], [
    AC_MSG_CHECKING([whether the AVX2 back end can be built])
    cpml_saved_CFLAGS=$CFLAGS
    CFLAGS="$CFLAGS -mavx2 -mfma"
    AC_LINK_IFELSE([AC_LANG_PROGRAM([[
#if !defined(__x86_64__) || !defined(__AVX2__) || !defined(__FMA__)
#error not x86-64 with AVX2 and FMA
#endif
#include <immintrin.h>
]], [[
    __builtin_cpu_init();
    return __builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma");
]])], [have_avx2=yes], [have_avx2=no])
    CFLAGS=$cpml_saved_CFLAGS
    AC_MSG_RESULT([$have_avx2])
])
