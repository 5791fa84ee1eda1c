#!/bin/sh
# Stands in for cargo. The program that it builds is the test's, with the source in a variable.
[ "$1" = metadata ] && exec cat metadata.json

echo "$*" >>builds.log
source=$(cat "my ui/source.txt" "my ui/new.rs" 2>/dev/null)
[ "$source" = "$(cat built.txt)" ] && exit 0
case $source in
*typo*)
    printf 'warning: unused variable\nerror[E0425]: cannot find \033[2J typo\n' >&2
    exit 101
    ;;
*slow*)
    sleep 600 &
    echo $! >compiler.pid
    echo '   Compiling slow v0.1.0 (/slow)' >&2
    wait
    ;;
esac
printf '#!/bin/sh\nSOURCE="%s" exec "%s" "$@"\n' "$source" "$TEST_PROGRAM" >built
chmod +x built
mv built "$PROGRAM"
echo "$source" >built.txt
