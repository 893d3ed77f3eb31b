# Starts pmuplan's JVM. Both ./pmuplan and the packaged bin/pmuplan source this file.
# JAVA_HOME chooses the Java; JAVA_OPTS adds JVM options, such as -Xmx8g.

pmuplan_fail() {
    printf 'pmuplan: %s\n' "$1" >&2
    exit 2
}

# Sets $java, and a locale in which Java can open files whose names are not ASCII.
pmuplan_java() {
    if [ -n "${JAVA_HOME:-}" ]; then
        java=$JAVA_HOME/bin/java
        [ -x "$java" ] || pmuplan_fail "JAVA_HOME is $JAVA_HOME, but there is no bin/java in it"
    else
        java=$(command -v java) || pmuplan_fail "Java 17 or later is needed: put java on the PATH, or set JAVA_HOME"
    fi
    case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in
        C | POSIX) export LC_ALL=C.UTF-8 ;;
    esac
}

# Sets $archive to a class-data archive of FOLDER/lib for this Java, and makes it where it is missing or stale.
# It saves about half of a small run's time. Without it everything still works, so no failure here is an error.
pmuplan_archive() {
    archive=$1/classes.jsa
    made_for=
    [ ! -f "$archive.for" ] || IFS= read -r made_for < "$archive.for"
    if [ "$made_for" = "$java $1" ] && [ ! "$java" -nt "$archive.for" ] && [ ! "$1/lib" -nt "$archive.for" ]; then
        return
    fi
    [ -w "$1" ] || return 0
    [ ! -t 2 ] || echo "pmuplan: preparing a quick start, once" >&2
    rm -f "$archive"
    trap 'rm -f "$archive.$$"; exit 130' INT TERM
    if "$java" -XX:ArchiveClassesAtExit="$archive.$$" -Xlog:disable -cp "$1/lib/*" org.pmuplan.cli.Rehearsal \
            < /dev/null > /dev/null 2>&1; then
        mv -f "$archive.$$" "$archive" 2> /dev/null
    fi
    trap - INT TERM
    rm -f "$archive.$$"
    printf '%s\n' "$java $1" > "$archive.for"
}

# pmuplan_run FOLDER ARGUMENT...: replaces the shell with pmuplan, whose jars are in FOLDER/lib.
pmuplan_run() {
    folder=$1
    shift
    pmuplan_java
    pmuplan_archive "$folder" || true
    terminal=false
    [ ! -t 2 ] || terminal=true
    set -- -cp "$folder/lib/*" org.pmuplan.cli.Main "$@"
    # JAVA_OPTS is split into words, but not taken for file patterns.
    set -f
    set -- ${JAVA_OPTS:-} "$@"
    [ ! -f "$archive" ] || set -- -XX:SharedArchiveFile="$archive" "$@"
    # The JVM's own warnings would land on standard output, among the results.
    exec "$java" -Xlog:disable -Xlog:all=error:stderr -Xlog:cds*=off:stderr -XX:+DisplayVMOutputToStderr \
        -XX:-UsePerfData --enable-native-access=ALL-UNNAMED -Dpmuplan.terminal=$terminal "$@"
}
