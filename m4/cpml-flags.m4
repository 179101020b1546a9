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

# CPML_IF_TARGET(CONDITION, FLAGS, IF-TRUE, IF-FALSE)
# Asks the preprocessor whether CONDITION holds in C11 with FLAGS.
AC_DEFUN([CPML_IF_TARGET], [
    cpml_saved_CFLAGS=$CFLAGS
    CFLAGS="-std=c11 $2 $CFLAGS"
    AC_COMPILE_IFELSE([AC_LANG_SOURCE([[
#include <float.h>
#if !($1)
#error the condition does not hold
#endif
typedef int something;
]])], [cpml_holds=yes], [cpml_holds=no])
    CFLAGS=$cpml_saved_CFLAGS
    AS_IF([test "$cpml_holds" = yes], [$3], [$4])
])

# CPML_CHECK_ARITHMETIC
# Sets CPML_ARITHMETIC_CFLAGS so that each operation is rounded to double, as src/math/scalar.h
# demands. On 32-bit x86 that takes SSE2, whose spills need a stack aligned to 16 bytes; callers
# there may keep only 4.
AC_DEFUN([CPML_CHECK_ARITHMETIC], [
    CPML_ARITHMETIC_CFLAGS=
    CPML_IF_TARGET([defined(__i386__)], [],
                   [CPML_TRY_FLAGS([CPML_ARITHMETIC_CFLAGS], [-msse2 -mfpmath=sse -mstackrealign])])
    AC_SUBST([CPML_ARITHMETIC_CFLAGS])

    AC_MSG_CHECKING([whether each operation is rounded to double])
    CPML_IF_TARGET([FLT_EVAL_METHOD >= 0 && FLT_EVAL_METHOD != 2], [$CPML_ARITHMETIC_CFLAGS],
        [AC_MSG_RESULT([yes])],
        [AC_MSG_RESULT([no])
         AC_MSG_ERROR([CPML cannot work with excess precision; on x86, CFLAGS must allow -msse2 -mfpmath=sse])])
])

# CPML_CHECK_AVX2
# Sets have_avx2 to yes if the host is x86-64 and the compiler can both build for AVX2 with FMA,
# by CPML_AVX2_CFLAGS, and ask the processor for them. Nothing is run, so it holds when
# cross-compiling.
#
# For Windows, GCC aligns the stack to 16 bytes only, yet spills vectors with moves that fault
# unless it is aligned to 32. Binutils 2.38 and later can assemble those as unaligned moves.
AC_DEFUN([CPML_CHECK_AVX2], [
    CPML_AVX2_CFLAGS='-mavx2 -mfma'
    CPML_IF_TARGET([(defined(_WIN32) || defined(__CYGWIN__)) && !defined(__clang__)], [],
                   [CPML_AVX2_CFLAGS="$CPML_AVX2_CFLAGS -Wa,-muse-unaligned-vector-move"])
    AC_SUBST([CPML_AVX2_CFLAGS])

    AC_MSG_CHECKING([whether the AVX2 back end can be built])
    cpml_saved_CFLAGS=$CFLAGS
    CFLAGS="$CFLAGS $CPML_AVX2_CFLAGS"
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
