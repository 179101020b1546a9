/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "io/gunzip.h"

#include "io/fail.h"

#include <zlib.h>

#define CHUNK_BYTES 65536

/* Added to the window's size, it tells zlib to expect gzip's header and checksum. */
#define GZIP_WRAPPER 16

static bool starts_member(const Bytef *bytes, size_t length)
{
    return length >= 2 && bytes[0] == 0x1f && bytes[1] == 0x8b;
}

bool gunzip_if_packed(GString *bytes, int most_mib, GError **error)
{
    z_stream stream = {.next_in = (Bytef *)bytes->str, .avail_in = (uInt)bytes->len};

    if (!starts_member(stream.next_in, stream.avail_in))
        return true;

    g_autoptr(GString) plain = g_string_new(NULL);
    const size_t most = (size_t)most_mib << 20;
    int status = inflateInit2(&stream, MAX_WBITS + GZIP_WRAPPER);
    char chunk[CHUNK_BYTES];

    while (status == Z_OK && plain->len <= most) {
        stream.next_out = (Bytef *)chunk;
        stream.avail_out = sizeof chunk;
        status = inflate(&stream, Z_NO_FLUSH);
        g_string_append_len(plain, chunk, (gssize)(sizeof chunk - stream.avail_out));
        if (status == Z_STREAM_END && starts_member(stream.next_in, stream.avail_in))
            status = inflateReset(&stream);
    }
    if (status == Z_MEM_ERROR)
        g_error("failed to allocate memory");
    inflateEnd(&stream);
    if (plain->len > most)
        return fail_as(error, CPML_ERROR_TOO_LARGE, "unpacks to more than the limit of %d MiB",
                       most_mib);
    if (status != Z_STREAM_END)
        return fail_as(error, CPML_ERROR_SYNTAX, "the gzip data is damaged or cut short");
    g_string_append_len(g_string_truncate(bytes, 0), plain->str, (gssize)plain->len);
    return true;
}
