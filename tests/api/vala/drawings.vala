/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* A user of cpml-drawing-1.vapi. */

using Cpml;

const string SVG = """<svg width="50mm" height="50mm" viewBox="0 0 50 50">
    <rect id="a" width="4" height="2" fill="red"/></svg>""";

bool has_area (Drawing drawing, double area) throws GLib.Error {
    unowned Cpml.Path path = drawing.peek_path (0);
    return (path.get_area ().abs () - area).abs () < 1e-9 * area;
}

void check_drawing () throws GLib.Error {
    var drawing = Drawing.from_bytes (new Bytes (SVG.data));
    assert (drawing.get_id (0) == "a" && drawing.dup_warnings ().length == 0);
    double opacity;
    assert (drawing.get_fill (0, out opacity) != null && opacity == 1);

    var original = drawing.copy ();
    double distance = 1;
    drawing.map ((path, index) => path_grow (path, distance));
    assert (has_area (drawing, 6 * 4) && has_area (original, 4 * 2));
    assert ("<path" in drawing.to_svg (3));
    assert (drawing.to_dxf ().length > 0);

    KerfReport report;
    original.kerf (0.2, 0, null, {"red"}, false, null, out report);
    assert (report.n_parts == 1 && report.n_holes == 0);
}

void check_failing_callback () {
    try {
        var drawing = Drawing.from_bytes (new Bytes (SVG.data));
        drawing.map ((path, index) => { throw new FileError.FAILED ("stop"); });
        assert_not_reached ();
    } catch (GLib.Error e) {
        assert (e is FileError.FAILED);
    }
}

void main () {
    try {
        check_drawing ();
        check_failing_callback ();
    } catch (GLib.Error e) {
        error ("%s", e.message);
    }
}
