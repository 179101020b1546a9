<?xml version="1.0"?>
<!-- cppcheck does not see that the macros of containers/flat-array.h use these members. -->
<suppressions>
  <suppress><id>unusedStructMember</id><symbolName>Anonymous*::room</symbolName></suppress>
  <suppress><id>unusedStructMember</id><symbolName>Anonymous*::n</symbolName></suppress>
</suppressions>
