# Usage: awk -f parameters.awk PAGE.xml
# gtk-doc breaks the line after each parameter. That shows as a space, which is right before a word
# and wrong before punctuation or a suffix, so only there are the lines joined.

NR > 1 && !(follows_parameter && /^([.,;:!?)'[]|-[a-z])/) { printf "\n" }

{
    printf "%s", $0
    follows_parameter = /<\/parameter>$/
}

END { printf "\n" }
