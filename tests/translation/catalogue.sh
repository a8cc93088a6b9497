#!/bin/sh
# Usage: catalogue.sh XGETTEXT_OPTION...
# Each catalogue is valid, and translates every message of today's source.
. "$(dirname "$0")/../support/script.sh"
need xgettext msgfmt msgcmp

# Not from POTFILES, so that a file which it misses is found.
(cd "$source" && find cli codegen simulator editor data po -name '*.[ch]' -o -name '*.ui' \
    -o -name '*.desktop.in' -o -name '*.xml.in') | sort >sources
xgettext "$@" --no-wrap --directory="$source" --files-from=sources --output=messages.pot
sed -n 's/^#: //p' messages.pot | tr ' ' '\n' | sort -u >with-messages
diff -u "$source/po/POTFILES" with-messages ||
    fail "po/POTFILES must list exactly the files with messages, in this order"

(cd "$source/po" && ls -- *.po) | sed 's/\.po$//' | diff -u "$source/po/LINGUAS" - ||
    fail "po/LINGUAS must list exactly the catalogues"

for catalogue in "$source"/po/*.po; do
    msgfmt --check --output-file=compiled.mo "$catalogue"
    # This refuses a message that is missing, untranslated or fuzzy.
    msgcmp --no-fuzzy-matching "$catalogue" messages.pot ||
        fail "$catalogue is out of date; docs/architecture.md says how to update it"
done
