// SPDX-License-Identifier: LGPL-2.1-or-later
// Every family of the API through gjs, with Cpml.Path and Cpml.Matrix for cairo's own types.

import Cairo from 'cairo';
import Cpml from 'gi://Cpml?version=1.0';
import GLib from 'gi://GLib';
import System from 'system';

const SQUARE = 'M0,0 H10 V10 H0 Z';
const SHIFTED = 'M5,5 H15 V15 H5 Z';
const ARCH = 'M0,0 C0,4 4,4 4,0'; // 8 long, 3 high
const EXACT = 1e-8;
const FITTED = 1e-2; // a length or area of a result within the default tolerance, at these sizes

const pair = (x, y) => new Cpml.Pair({x, y});
const pairs = (...points) => points.map(([x, y]) => pair(x, y));
const scale = (xx, yy) => new Cpml.Matrix({xx, yy});
const svg = data => Cpml.Path.from_svg(data, null);
const area = path => Math.abs(path.get_area());
const context = () => new Cairo.Context(new Cairo.ImageSurface(Cairo.Format.ARGB32, 1, 1));

function numbers(value) {
    if (value instanceof Cpml.Pair)
        return [value.x, value.y];
    if (value instanceof Cpml.Extents)
        return numbers([value.org, value.size]);
    if (value instanceof Cpml.Location)
        return [value.subpath, value.primitive, value.time];
    return Array.isArray(value) ? value.flatMap(numbers) : [value];
}

function near(actual, expected, delta = EXACT) {
    const [got, wanted] = [numbers(actual), numbers(expected)];
    if (got.length !== wanted.length || !got.every((x, i) => Math.abs(x - wanted[i]) <= delta))
        throw new Error(`got ${got}, not ${wanted}`);
}

function fails(code, call) {
    try {
        call();
    } catch (error) {
        if (error instanceof GLib.Error && error.matches(Cpml.Error, code))
            return;
        throw error;
    }
    throw new Error('no error was thrown');
}

function bezier(...points) {
    const curve = new Cpml.Bezier();
    curve.set_points(pairs(...points));
    return curve;
}

const tests = {
    cairo() {
        const cr = context();
        cr.rectangle(0, 0, 10, 10);
        Cpml.Path.from_cairo(cr).grow(5, null).to_cairo(cr);
        near(cr.pathExtents(), [-5, -5, 15, 15]);
        near(svg('M0,0 L0.1,2').to_svg(-1) === 'M 0 0 L 0.1 2', true);
        near(svg(SQUARE).grow(-6, null).get_length(), 0);
    },

    errors() {
        fails(Cpml.Error.SYNTAX, () => svg('M0,0 L?'));
        fails(Cpml.Error.INVALID_ARGUMENT, () => svg(SQUARE).grow(NaN, null));
        fails(Cpml.Error.INVALID_ARGUMENT, () => Cpml.Patch.new([], 2));
        fails(Cpml.Error.INVALID_ARGUMENT, () => svg(SQUARE).warp(() => [false, 0, 0], null));
    },

    questions() {
        const path = svg(SQUARE);
        near([path.validate(), path.put_extents()], [true, true, 0, 0, 10, 10]);
        near([path.put_centroid(), path.get_winding(pair(1, 1))], [true, 5, 5, 1]);
        near(path.contains(pair(11, 1), Cairo.FillRule.WINDING), false);
        near(path.get_tolerance(0, null), [1e-5 * Math.hypot(10, 10), 0]);
        near(path.intersect(svg(SHIFTED))[1].map(i => i.point), [10, 5, 5, 10]);
        near(svg('M0,0 L2,2 V0 L0,2').self_intersect()[1].map(i => i.point), [1, 1]);
        near(path.self_intersect()[1], []);
        near(svg('M0,0 H1 V1 V2').find_joints(null)[1].map(j => j.angle), [Math.PI / 2, 0]);
    },

    operations() {
        const [path, line] = [svg(SQUARE), svg('M-5,5 H15')];
        near([area(path.convert(null)), path.reverse(null).get_area()], [100, -100]);
        near(area(path.transform(scale(3, 1), null)), 300);
        near([path.offset(1, null), line.stroke(null)].map(area), [64, 40]);
        near([path.chamfer(1, null), path.fillet(1, null)].map(area), [98, 96 + Math.PI], FITTED);
        for (const verb of ['flatten', 'simplify', 'to_arcs'])
            near(svg(ARCH)[verb](null).get_length(), 8, FITTED);
        near(line.clip(path, Cpml.ClipSide.INSIDE, null).get_length(), 10);
        near(area(svg(SQUARE + SHIFTED).remove_overlaps(null)), 175);
        near(area(path.combine(svg(SHIFTED), Cpml.PathOp.XOR, null)), 150);
        near(area(path.warp((x, y) => [true, 2 * x, y], null)), 200);
        near(svg('M0,0 H4').bend(svg('M1,1 V9'), null).put_extents()[1], [1, 1, 0, 4]);
    },

    toolPaths() {
        const [path, line] = [svg(SQUARE), svg('M0,0 H10')];
        near(area(line.stroke_variable(pairs([0, 2], [1, 2]), null)), 20);
        fails(Cpml.Error.INVALID_ARGUMENT, () => line.stroke_variable([], null));
        near(path.offset_trimmed(1, null).get_length(), 32);
        near(area(svg('M0,0 H10 V10 M0,0 V10 H10').join(0, null)), 100);
        near(svg(ARCH).fit_arcs(null).get_length(), 8, FITTED);
        near(svg('M1,1 H9 V5 H1 Z').hatch(2, Math.PI / 2, null).get_length(), 16);
        near(path.hatch_concentric(3, null).get_length(), 16);
        near(area(svg('M0,0 H20 V10 H10 V20 H0 Z').dogbone(1, null)), 301 - Math.PI / 2, FITTED);
        near(area(path.dogbone_pocket(1, null)), 96 + 2 * Math.PI, FITTED);
        const notched = svg('M0,0 L5,0.00005 L10,0 V10 H0 Z');
        near(area(notched.tidy(null)), 100);
        near(area(notched.simplify_lines(null)), 100);
    },

    editing() {
        const [path, line] = [SQUARE, 'M4,-5 V15'].map(svg);
        const [, , corner] = path.measure().put_closest_node(pair(9, 12));
        const [, , side] = path.measure().put_closest(pair(12, 5));
        near(area(path.drag(corner, pair(10, 20), null)), 150);
        near(area(path.insert_node(side, null).remove_node(side, null)), 100);
        near(path.break_at(side, null).get_length(), 40);
        near(Cpml.Path.fit_points(pairs([0, 0], [4, 0], [4, 3]), 1, null).get_length(), 7);
        near(path.divide(line, null).map(area).sort(), [40, 60]);
        near(path.find_faces(0, null).map(area), [100]);
        near(area(path.find_face_around(pair(1, 1), 0, null)), 100);
        near(line.clip_ranges(path, Cpml.ClipSide.INSIDE, null).map(kept => kept.end), [15]);
        near(area(line.sweep(path, null)), 300);
        near(line.offset_variable(pairs([0, 0], [1, 15]), null).get_length(), 25);
    },

    twoPaths() {
        const [path, tick, guide] = [SQUARE, 'M0,-1 V1', 'M0,0 V25'].map(svg);
        near(tick.stamp(guide, 10, null).put_extents()[1], [-1, 0, 2, 20]);
        near(tick.stamp_at(guide, 7, null).put_extents()[1], [-1, 7, 2, 0]);
        near(path.interpolate(svg(SHIFTED), 0.2, null).put_extents()[1], [1, 1, 10, 10]);
        near(area(svg(SQUARE + SHIFTED).hull(null)), 200);
        near(path.get_distance(svg('M13,14 H20'), null), [5, 10, 10, 13, 14]);
    },

    smoothing() {
        const path = svg('M0,0 C1,0 2,0 3,1 C4,0 5,0 6,0');
        const smooth = path.smooth_joint(path.find_joints(null)[1][0].after, Cpml.Continuity.C1, null);
        near(smooth.to_svg(6) === 'M 0 0 C 1 0 2 1 3 1 C 4 1 5 0 6 0', true);
    },

    arraysOfPaths() {
        near(area(Cpml.Path.unite([svg(SQUARE), svg(SHIFTED), svg(SQUARE)], null)), 175);
        near(area(Cpml.Path.unite([], null)), 0);
        const faces = svg(`${SQUARE} M2,2 V8 H8 V2 Z M4,4 H6 V6 H4 Z`).split_faces(null);
        near(faces.map(area), [64, 4]);
        near(area(Cpml.Path.unite(faces, null)), 68);
        near(svg('').split_faces(null).length, 0);
    },

    options() {
        const cr = context();
        cr.setDash([3, 1], 0);
        const options = Cpml.Options.new_from_cairo(cr);
        near(svg('M0,0 H8').dash(options).get_length(), 6);
        options.set_dash([1, 2], 0.5);
        options.set_line_cap(Cairo.LineCap.ROUND);
        near([options.copy().get_dash(), options.get_line_cap()], [1, 2, 0.5, Cairo.LineCap.ROUND]);
    },

    builder() {
        const builder = new Cpml.Builder();
        builder.polyline(pairs([0, 0], [3, 0]), false);
        builder.line_to(3, 4);
        near(builder.put_current_point(), [true, 3, 4]);
        builder.append(svg(SQUARE));
        near(Cpml.Path.from_builder(builder, null).get_length(), 47);
    },

    measure() {
        const measure = svg(SQUARE).measure();
        near([measure.get_length(), measure.put_point(15)], [40, true, 10, 5]);
        near([measure.points([1, 15]), measure.tangents([15])], [1, 0, 10, 5, 0, 1]);
        near(measure.evaluate(measure.put_location(15)[1]), [true, 10, 5, 0, 1, 0]);
        near(measure.put_closest(pair(12, 5)).slice(0, 3), [true, 10, 5, 0, 1, 0.5]);
        near(Cpml.Path.from_slice(measure, 5, 18, null).get_length(), 13);
    },

    bezier() {
        const arch = bezier([0, 0], [0, 4], [4, 4], [4, 0]);
        near([arch.put_point(0.5), arch.put_extrema(), arch.put_cusps()], [2, 3, 0.5]);
        near(arch.put_monotone_parts().map(part => part.get_length()), [4, 4]);
        near(arch.intersect(bezier([2, 0], [2, 4])).map(i => i.time2), [0.75]);
        near(arch.to_quadratics(null).pop(), [4, 0]);
        near(Cpml.Path.from_bezier(arch, null).get_length(), 8);
        arch.transform_by(scale(2, 1));
        near(arch.dup_points(), [0, 0, 0, 4, 8, 4, 8, 0]);
    },

    ellipse() {
        const half = new Cpml.Ellipse({u: pair(1, 0), v: pair(0, 1), sweep: Math.PI});
        half.transform_by(scale(2, 2));
        near(half.put_extents(), [-2, 0, 4, 2]);
        near([half.get_length_between(0, 0.5), half.get_time_at_distance(1, -Math.PI)],
            [Math.PI, 0.5]);
        near(Cpml.Path.from_ellipse(half, null).get_length(), 2 * Math.PI, FITTED);
    },

    spiral() {
        const half = new Cpml.Spiral({start_curvature: 1, end_curvature: 1, length: Math.PI});
        near(half.put_point(1), [0, 2]);
        near([half.get_length_between(0, 0.5), half.get_time_at_distance(1, -Math.PI / 2)],
            [Math.PI / 2, 0.5]);
        near(Cpml.Path.from_spiral(half, null).get_length(), Math.PI, FITTED);
    },

    spline() {
        const quarter = Cpml.Spline.new(3, pairs([1, 0], [1, 1], [0, 1]), [1, Math.SQRT1_2, 1], []);
        near([quarter.get_curvature(0.3), quarter.dup_knots(false)], [1, 0, 0, 1, 1]);
        near(quarter.dup_transformed_by(scale(2, 1)).put_extents(), [0, 0, 2, 1]);
        near([quarter.get_length_between(0, 0.5), quarter.get_time_at_distance(1, -Math.PI / 4)],
            [Math.PI / 4, 0.5]);
        near(Cpml.Path.from_spline(quarter, null).get_length(), Math.PI / 2, FITTED);
    },

    patch() {
        const corners = pairs([0, 0], [4, 0], [0, 2], [4, 2]);
        const patch = Cpml.Patch.new(corners, 2);
        near([patch.get_points(), patch.to_quads(1, 1)], [corners, corners]);
        near(area(svg(SQUARE).warp_patch(patch, null, null)), 8);
    },

    values() {
        const vector = Cpml.vector_from_angle(0);
        Cpml.vector_normal(vector);
        Cpml.vector_transform_by(vector, scale(1, 4));
        near([vector.distance(pair(3, 0)), Cpml.angle_distance(1, 3)], [5, 2]);
        const extents = new Cpml.Extents();
        pairs([1, 2], [4, 4]).forEach(point => extents.pair_add(point));
        near(extents, [1, 2, 3, 2]);
    },

    // gjs keeps a boxed copy of each result, and frees the result itself.
    views() {
        const [square, shifted] = svg(SQUARE + SHIFTED).dup_segments().map(s => s.deep_dup());
        const sides = svg(SQUARE).dup_segments()[0].dup_primitives().map(p => p.deep_dup());
        const [arch] = svg(ARCH).dup_segments()[0].dup_primitives();
        System.gc();
        near(square.put_intersections(shifted), [10, 5, 5, 10]);
        square.offset(1);
        near([square.put_extents(), sides.map(p => p.get_length())], [1, 1, 8, 8, 10, 10, 10, 10]);
        near([arch.type(), Cpml.curve_put_pair_at_time(arch, 0.5)], [Cpml.PrimitiveType.CURVE, 2, 3]);
    },

    progress() {
        const fractions = [];
        const options = new Cpml.Options();
        options.set_progress(fraction => fractions.push(fraction) > 0);
        const copy = options.copy();
        options.set_progress(() => false);
        System.gc();
        near([area(svg(SQUARE).flatten(copy)), fractions[0]], [100, 0]);
        fails(Cpml.Error.CANCELLED, () => svg(SQUARE).flatten(options));
        options.set_progress(null);
        near(area(svg(SQUARE).flatten(options)), 100);
    },

    hitTestsAndWalks() {
        const square = svg(SQUARE), measure = square.measure(), iter = new Cpml.PrimitiveIter();
        const inner = svg('M1,1 H2 V2 Z').measure();
        let n = 0;
        while (square.next_primitive(iter))
            n++;
        near([n, measure.get_winding(new Cpml.Pair({x: 1, y: 2})), measure.relate(inner, 0)],
            [4, 1, Cpml.Relation.COVERS]);
    },

    arcs() {
        const options = new Cpml.Options();
        options.set_keep_arcs(true);
        const [segment] = Cpml.Path.from_svg('M2,0 A2,2 0 0 1 0,2', options).dup_segments();
        near(Cpml.arc_info(segment.dup_primitives()[0]), [true, 0, 0, 2, 0, Math.PI / 2]);
    },
};

let failures = 0;
for (const [name, test] of Object.entries(tests)) {
    try {
        test();
        System.gc();
        print(`ok ${name}`);
    } catch (error) {
        failures++;
        print(`FAILED ${name}: ${error}\n${error.stack}`);
    }
}
if (failures > 0)
    System.exit(1);
