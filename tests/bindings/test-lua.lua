-- SPDX-License-Identifier: LGPL-2.1-or-later
-- The forms that scripts for CPML 0.9.4 use, beside those of today's typelib.

local lgi = require 'lgi'
local cairo, Cpml = lgi.cairo, lgi.require('Cpml', '1.0')

local function assert_xy(pair, x, y)
    assert(math.abs(pair.x - x) < 1e-12 and math.abs(pair.y - y) < 1e-12, pair.x .. ' ' .. pair.y)
end

-- A corner with legs of 3 and 4, then a curve whose middle is at (2, 3).
local DATA = 'M0,0 H3 V4 M0,0 C0,4 4,4 4,0'

local function first_segment()
    local segment = Cpml.Segment {}
    assert(segment:from_cairo(Cpml.Path.from_svg(DATA)))
    return segment
end

local tests = {}

function tests.pairs_are_made_in_every_way()
    assert_xy(Cpml.Pair {x = 3, y = -1}, 3, -1)
    assert_xy(Cpml.Pair(), 0, 0)
    assert_xy(Cpml.Pair(5, 6), 5, 6)
    assert_xy(Cpml.Pair.new(5, 6), 5, 6)
end

function tests.a_segment_takes_a_cairo_path_or_its_address()
    local cr = cairo.Context(cairo.ImageSurface('A8', 1, 1))
    cr:move_to(1, 1)
    cr:line_to(4, 5)
    local path = cr:copy_path()
    for _, source in ipairs {path, path._native} do
        local segment = Cpml.Segment {}
        assert(segment:from_cairo(source) and segment:get_length() == 5)
    end
    assert(path.num_data == 4)
end

function tests.walks_go_on_and_start_again()
    local segment = first_segment()
    local primitive = Cpml.primitive_from_segment(segment)
    local second = primitive:dup()
    assert(second:next() and second:get_length() == 4 and not second:next())
    assert(primitive:get_length() == 3 and Cpml.primitive_copy(second):get_length() == 4)
    second:reset()
    assert(second:get_length() == 3)

    local other = Cpml.Segment {}
    other:copy(segment)
    assert(other:next() and not other:next() and segment:get_length() == 7)
    other:reset()
    assert(other:get_length() == 7)
end

function tests.structs_are_filled_or_returned()
    local segment, pair, extents = first_segment(), Cpml.Pair {}, Cpml.Extents {}
    segment:put_extents(extents)
    assert_xy(extents.size, 3, 4)
    assert_xy(segment:put_extents().size, 3, 4)
    assert_xy(Cpml.Extents.copy(extents).size, 3, 4)
    assert_xy(Cpml.extents_copy(extents).size, 3, 4)
    segment:put_pair_at(1, pair)
    assert_xy(pair, 3, 4)
    assert_xy(segment:put_pair_at(1), 3, 4)
    Cpml.vector_from_angle(pair, math.pi)
    assert_xy(pair, -1, 0)
    assert_xy(Cpml.vector_from_angle(math.pi), -1, 0)

    segment:next()
    local curve = Cpml.Primitive.from_segment(segment)
    Cpml.curve_put_pair_at_time(curve, 0.5, pair)
    assert_xy(pair, 2, 3)
    Cpml.curve_put_vector_at_time(curve, 0.5, pair)
    assert_xy(pair, 6, 0)
end

function tests.a_view_keeps_its_path_alive()
    local primitive = Cpml.primitive_from_segment(first_segment()):dup()
    for _ = 1, 3 do
        collectgarbage()
        Cpml.Path.from_svg('M9,9 H99 V99 M9,9 C9,99 99,99 99,9')
    end
    assert(primitive:next() and primitive:get_length() == 4)
    primitive:reset()
    assert(primitive:get_length() == 3)
end

function tests.a_failure_gives_nil_and_the_error()
    local path, problem = Cpml.Path.from_svg('M0,0 L')
    assert(path == nil and problem.message:find('column'))
end

function tests.a_measure_answers_hit_tests()
    local measure = Cpml.Measure.new(Cpml.path_from_svg('M0,0 H4 V4 H0 Z'))
    assert(measure:contains(Cpml.Pair(1, 1), 'WINDING'))
    assert(measure:relate(measure, 'WINDING') == 'COVERS')
end

local n_failed = 0
for name, test in pairs(tests) do
    local is_passed, problem = pcall(test)
    if not is_passed then
        n_failed = n_failed + 1
        print(name .. ': ' .. tostring(problem))
    end
end
os.exit(n_failed == 0 and 0 or 1)
