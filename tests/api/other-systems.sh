#!/bin/bash
# Usage: other-systems.sh i386|mingw DIRECTORY
# Builds CPML for another system from x86-64 Debian, in that directory. A warning is an error.
#   i386   runs the tests too. Needs gcc-multilib, and mmdebstrap to unpack Debian's i386 libraries.
#   mingw  only compiles and links. Needs gcc-mingw-w64-x86-64. Debian has no GLib or cairo for
#          Windows, so the Linux headers and the names in the Linux libraries stand in for them.
set -euo pipefail

source=$(cd "$(dirname "$0")/../.." && pwd)
mkdir -p "$2/build"
work=$(realpath "$2")
options=(--quiet --disable-introspection --disable-playground --disable-static)

run_make() {
    make -s -j"$(nproc)" LIBTOOLFLAGS=--silent CFLAGS='-O2 -Werror' "$@"
}

unpack_i386() {
    local link
    mmdebstrap --quiet --variant=extract --arch=i386 \
        --include=libcairo2-dev,libglib2.0-dev,libpango1.0-dev,libxml2-dev,zlib1g-dev,check \
        "$(. /etc/os-release && echo "$VERSION_CODENAME")" "$1"
    # The C library is the compiler's own.
    find "$1" -regex '.*/\(ld-linux\|lib\(c\|m\|dl\|rt\|pthread\|gcc_s\)\)\.\(so.*\|a\)' -delete
    find "$1/usr/lib/i386-linux-gnu" -lname '/*' | while read -r link; do
        ln -sf "$1$(readlink "$link")" "$link"
    done
}

try_i386() {
    local root=$work/root
    [[ -d $root ]] || unpack_i386 "$root"
    export LD_LIBRARY_PATH=$root/usr/lib/i386-linux-gnu:$root/lib/i386-linux-gnu
    export PKG_CONFIG_SYSROOT_DIR=$root
    export PKG_CONFIG_LIBDIR=$root/usr/lib/i386-linux-gnu/pkgconfig:$root/usr/share/pkgconfig
    "$source/configure" "${options[@]}" --build=i686-linux-gnu CC='gcc -m32' CXX='g++ -m32' \
        LDFLAGS="-L$root/usr/lib/i386-linux-gnu"
    run_make check VERBOSE=1
    sh "$source/tests/count-results" .
}

# Windows has a long of 32 bits.
write_glibconfig() {
    sed -E -e '/typedef|GU?INT_TO_POINTER|GPOINTER_TO/ s/\b(long|glong)\b/long long/' \
        -e '/GU?INT_TO_POINTER|GPOINTER_TO/ s/gulong/unsigned long long/' \
        -e '/_(FORMAT|MODIFIER)/ s/"l/"ll/' -e 's/(val##U?)L/\1LL/' \
        -e 's/(GLIB_SIZEOF_LONG) +8/\1 4/' \
        -e 's/(G_M..S?SIZE)\tG_M(..)(U?)LONG/\1 G_M\2\3INT64/' \
        -e 's/#define G_OS_UNIX/#define G_OS_WIN32\n#define G_PLATFORM_WIN32/' \
        -e '/G_VA_COPY_AS_ARRAY|G_HAVE_GNUC_VISIBILITY 1/d' \
        "$(pkg-config --variable=libdir glib-2.0)/glib-2.0/include/glibconfig.h"
}

# Usage: make_import_library NAME MORE_SYMBOL...
make_import_library() {
    {
        echo EXPORTS
        nm -D --defined-only "$(gcc -print-file-name="lib$1.so")" |
            awk '$2 != "A" { sub(/@.*/, "", $3); print $3, $2 == "T" ? "" : "DATA" }' | sort -u
        printf '%s\n' "${@:2}"
    } >"$work/lib/$1.def"
    x86_64-w64-mingw32-dlltool -d "$work/lib/$1.def" -D "lib$1.dll" -l "$work/lib/lib$1.dll.a"
}

try_mingw() {
    local name modules=(cairo-ft cairo-pdf cairo-png gobject-2.0 libxml-2.0 pangocairo pangoft2 zlib)
    mkdir -p "$work/include" "$work/lib"
    write_glibconfig >"$work/include/glibconfig.h"
    ln -sf /usr/include/{fontconfig,unicode,zconf.h,zlib.h} "$work/include"
    echo 'typedef void *iconv_t;' >"$work/include/iconv.h"
    for name in $(pkg-config --libs-only-l "${modules[@]}" | sed 's/\(^\| \)-l/ /g'); do
        make_import_library "$name"
    done
    make_import_library glib-2.0 g_win32_get_command_line g_win32_error_message
    PKG_CONFIG_SYSTEM_INCLUDE_PATH=/usr/include "$source/configure" "${options[@]}" \
        --host=x86_64-w64-mingw32 CC="x86_64-w64-mingw32-gcc -I$work/include" LDFLAGS="-L$work/lib"
    run_make
    ls src/.libs/libcpml-1-4.dll src/.libs/libcpml-drawing-1-0.dll src/tool/.libs/cpml.exe
}

cd "$work/build"
"try_$1"
