lua_override = src/bindings/lua/Cpml.lua
EXTRA_DIST += $(lua_override)

# Each version of Lua searches a directory of its own, so there may be several copies.
PHONY_TARGETS += install-lua uninstall-lua installcheck-lua
install-lua:
if ENABLE_INTROSPECTION
	for dir in $(lua_dirs); do \
	    $(MKDIR_P) "$(DESTDIR)$$dir/lgi/override" && \
	    $(INSTALL_DATA) $(srcdir)/$(lua_override) "$(DESTDIR)$$dir/lgi/override" || exit; \
	done
endif

uninstall-lua:
if ENABLE_INTROSPECTION
	for dir in $(lua_dirs); do rm -f "$(DESTDIR)$$dir/lgi/override/Cpml.lua"; done
endif

installcheck-lua:
if ENABLE_INTROSPECTION
	for dir in $(lua_dirs); do \
	    test -z '$(LUA)' || GI_TYPELIB_PATH='$(typelibdir)' LD_LIBRARY_PATH='$(libdir)' \
	    LUA_PATH="$$dir/?.lua;;" $(LUA) $(srcdir)/tests/bindings/test-lua.lua || exit; \
	done
endif
