/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* A user of cpml-1.vapi. Each way in which it passes a value is here, with a closed-form answer. */

using Cpml;

const string SQUARE = "M0,0 H10 V10 H0 Z";

void expect (double found, double expected) {
    if ((found - expected).abs () <= 1e-9 * (1 + expected.abs ()))
        return;
    error ("found %.17g, expected %.17g", found, expected);
}

Cairo.Context new_context () {
    return new Cairo.Context (new Cairo.ImageSurface (Cairo.Format.A8, 1, 1));
}

void check_structs () {
    var pair = Pair (3, 4);
    var copy = pair;
    copy.add ({1, 1});
    expect (pair.distance (), 5);
    expect (copy.x, 4);

    Vector vector = pair;
    vector.set_length (10);
    expect (vector.y, 8);

    Extents extents = {};
    extents.pair_add (pair);
    extents.pair_add ({5, 9});
    expect (extents.size.y, 5);

    Bezier bezier = {};
    assert (bezier.set_points ({Pair (0, 0), Pair (1, 2), Pair (2, 0)}));
    expect (bezier.points[1].y, 2);
    var times = bezier.dup_extrema ();
    assert (times.length == 1);
    bezier.put_point (times[0], out pair);
    expect (pair.y, 1);
    assert (bezier.dup_line_intersections ({0, 0.5}, {1, 0}).length == 2);
}

void check_paths () throws GLib.Error {
    var square = Cpml.Path.from_svg (SQUARE);
    var copy = square;
    square = square.grow (1);
    expect (square.get_area (), 144);
    expect (copy.get_area (), 100);

    var moved = copy.transform (Cairo.Matrix (1, 0, 0, 1, 5, 5));
    expect (copy.combine (moved, PathOp.INTERSECTION).get_area (), 25);
    expect (Cpml.Path.unite ({copy, moved}).get_area (), 175);
    assert (copy.contains ({5, 5}, Cairo.FillRule.WINDING));

    Intersection[] crossings;
    copy.intersect (moved, out crossings);
    assert (crossings.length == 2);
    expect (crossings[1].point.x + crossings[1].point.y, 15);

    var faces = Cpml.Path.from_svg (SQUARE + "M20,0 h10 v10 h-10 Z").split_faces ();
    assert (faces.length == 2);
    expect (faces[1].get_area (), 100);

    var knife = Cpml.Path.from_svg ("M4,-5 V15");
    assert (copy.divide (knife).length == 2);
    expect (knife.clip_ranges (copy, ClipSide.INSIDE)[0].end, 15);
    expect (copy.drag ({0, 2, 0}, {10, 20}).get_area (), 150);

    double scale = 3;
    var wide = copy.warp ((point, out image) => { image = {scale * point.x, point.y}; });
    expect (wide.get_area (), 300);
}

void check_cairo () throws GLib.Error {
    var cr = new_context ();
    cr.rectangle (0, 0, 4, 2);
    Cairo.Path grown = path_grow (cr.copy_path (), 1);
    cr.new_path ();
    cr.append_path (grown);
    expect (Cpml.Path.from_cairo (cr).get_length (), 20);
}

void check_classes () throws GLib.Error {
    var builder = new Builder ();
    builder.polyline ({Pair (0, 0), Pair (10, 0)}, false);
    var options = new Options ();
    options.set_line_width (2);
    options.set_dash ({3, 2}, 1);
    double offset;
    assert (options.get_dash (out offset).length == 2 && offset == 1);
    expect (builder.to_path ().dash (options).get_length (), 6);

    var measure = new Measure (builder.to_path ());
    var shared = measure;
    measure = null;
    expect (shared.points ({1, 7})[1].x, 7);
    Pair closest;
    shared.put_closest ({4, 3}, out closest);
    expect (closest.x, 4);

    expect (new Spline.through ({Pair (0, 0), Pair (3, 4)}, false).get_length (), 5);
}

void check_views () throws GLib.Error {
    var path = Cpml.Path.from_svg (SQUARE);
    Segment segment = {};
    assert (segment.from_cairo (path));
    segment.offset (1);
    Primitive primitive = {};
    primitive.from_segment (ref segment);
    assert (primitive.type () == PrimitiveType.LINE);
    assert (PrimitiveType.ARC.get_n_points () == 3);
    double length = 0;
    do {
        length += primitive.get_length ();
    } while (primitive.next ());
    expect (length, 32);
    expect (path.get_area (), 64);

    var line = Cpml.Path.from_svg ("M5,-5 V15");
    Segment other = {};
    other.from_cairo (line);
    var room = new Pair[4];
    assert (segment.put_intersections (other, room) == 2);
    expect (room[1].y, 9);
}

void check_errors () {
    try {
        Cpml.Path.from_svg ("M0,0 L");
        assert_not_reached ();
    } catch (GLib.Error e) {
        assert (e is Cpml.Error.SYNTAX);
    }

    var options = new Options ();
    int n_calls = 0;
    options.set_progress ((fraction) => { n_calls++; return false; });
    try {
        Cpml.Path.from_svg (SQUARE).grow (1, options);
        assert_not_reached ();
    } catch (GLib.Error e) {
        assert (e is Cpml.Error.CANCELLED && n_calls > 0);
    }
}

void check_hit_tests () throws GLib.Error {
    var square = Cpml.Path.from_svg (SQUARE);
    var measure = new Measure (square);
    assert (measure.contains ({5, 5}, Cairo.FillRule.WINDING) && measure.in_stroke ({10.5, 5}));
    assert (measure.relate (measure, Cairo.FillRule.WINDING) == Relation.COVERS);

    PrimitiveIter iter = {};
    while (square.next_primitive (ref iter))
        expect (iter.start.distance (iter.end), 10);
    assert (iter.location.primitive == 3);

    JoinedPiece[] pieces;
    Cpml.Path.from_svg ("M0,0 H1 M2,0 H1").join_groups (0, {7, 7}, JoinFlags.DEFAULT, null, out pieces);
    assert (pieces.length == 2 && pieces[1].is_reversed);
}

void main () {
    try {
        check_structs ();
        check_paths ();
        check_cairo ();
        check_classes ();
        check_views ();
        check_errors ();
        check_hit_tests ();
    } catch (GLib.Error e) {
        error ("%s", e.message);
    }
}
