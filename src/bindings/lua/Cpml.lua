-- SPDX-License-Identifier: LGPL-2.1-or-later
-- lgi loads this for `lgi.require 'Cpml'`. It adds the forms that scripts for CPML 0.9.4 use, where
-- the typelib has another under the same name.

local lgi = require 'lgi'
local Cpml = lgi.Cpml
local Extents, Pair, Primitive, Segment = Cpml.Extents, Cpml.Pair, Cpml.Primitive, Cpml.Segment

-- lgi takes Pair.new(x, y) for the constructor, in place of the one that any struct has.
local new_struct = getmetatable(Pair)._new
function Pair:_new(first, ...)
    if select('#', ...) > 0 then
        return Pair.new(first, ...)
    end
    return new_struct(self, first)
end

-- Wraps a function of so many arguments, so that it also takes a struct to fill after them.
local function filling(call, n_arguments)
    return function(...)
        local result, struct = call(...), select(n_arguments + 1, ...)
        if struct == nil then
            return result
        end
        result._type.copy(struct, result)
        return struct
    end
end

Segment.put_extents = filling(Segment.put_extents, 1)
Segment.put_pair_at = filling(Segment.put_pair_at, 2)
Segment.put_vector_at = filling(Segment.put_vector_at, 2)
Cpml.curve_put_pair_at_time = filling(Cpml.curve_put_pair_at_time, 2)
Cpml.curve_put_vector_at_time = filling(Cpml.curve_put_vector_at_time, 2)

local vector_from_angle = filling(Cpml.vector_from_angle, 1)
function Cpml.vector_from_angle(first, angle)
    if angle == nil then
        return vector_from_angle(first)
    end
    return vector_from_angle(angle, first)
end

local copy_extents = Extents.copy
function Extents.copy(extents, src)
    if src == nil then
        return Cpml.extents_copy(extents)
    end
    return copy_extents(extents, src)
end

-- A segment or a primitive points into other objects, which the collector must keep as long as it
-- lives: the `holder` of its data and, for a primitive, its `segment`.
local views = setmetatable({}, {__mode = 'k'})

local function view_of(struct)
    return views[struct] or {holder = struct}
end

local function view_from_start(segment)
    return {holder = view_of(segment).holder, segment = segment}
end

local function viewing(call, get_view)
    return function(source)
        local struct = call(source)
        if struct ~= nil then
            views[struct] = get_view(source)
        end
        return struct
    end
end

Segment.dup = viewing(Segment.dup, view_of)
Primitive.dup = viewing(Primitive.dup, view_of)
Primitive.copy = viewing(Primitive.copy, view_of)
Primitive.from_segment = viewing(Primitive.from_segment, view_from_start)
Cpml.primitive_copy, Cpml.primitive_from_segment = Primitive.copy, Primitive.from_segment

local reset_primitive = Primitive.reset
function Primitive.reset(primitive)
    local segment = view_of(primitive).segment
    reset_primitive(primitive)
    if segment ~= nil then
        views[primitive] = view_from_start(segment)
    end
end

local copy_segment = Segment.copy
function Segment.copy(segment, src)
    copy_segment(segment, src)
    views[segment] = view_of(src)
end

-- It takes a path as well as its address, which keeps nothing alive.
local segment_from_cairo = Segment.from_cairo
function Segment.from_cairo(segment, path)
    local is_path = lgi.cairo.Path:is_type_of(path) or Cpml.Path:is_type_of(path)
    local is_found = segment_from_cairo(segment, is_path and path._native or path)
    if is_found then
        views[segment] = {holder = path}
    end
    return is_found
end
Segment.from_cairo_path = Segment.from_cairo
