#!/bin/sh
# Another program's reader must accept the DXF. Skipped if no Python has ezdxf.
for python in "${PYTHON:-python3}" python3 /usr/bin/python3; do
    if "$python" -c 'import ezdxf' 2>/dev/null; then
        exec "$python" "$(dirname "$0")/test-ezdxf.py" \
            ./libtool --mode=execute ${TEST_WRAPPER-} src/tool/cpml
    fi
done
exit 77
