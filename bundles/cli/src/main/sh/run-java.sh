# Starts pmuplan's JVM. Both ./pmuplan and the packaged bin/pmuplan source this file.
# JAVA_HOME chooses the Java; JAVA_OPTS adds JVM options, such as -Xmx8g.

# Java 24 and later would warn of the native solver, and of the memory access in the .mat library.
pmuplan_quiet="--enable-native-access=ALL-UNNAMED -Dsun.misc.unsafe.memory.access=allow"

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
# It only makes the start quicker, so no failure here is an error.
pmuplan_archive() {
    archive=$1/classes.jsa
    # Any change of time counts, since an upgrade or an unpacked zip brings its own times.
    wanted=$(LC_ALL=C TZ=UTC ls -ldnL "$java" "$1/lib")
    [ ! -f "$archive.for" ] || [ "$(cat "$archive.for")" != "$wanted" ] || return 0
    [ -w "$1" ] || return 0
    [ ! -t 2 ] || echo "pmuplan: preparing a quick start, once" >&2
    rm -f "$archive"
    draft=$archive.$$
    trap 'rm -f "$draft" "$draft.list"; exit 130' INT TERM
    # In two steps, since Java 17's -XX:ArchiveClassesAtExit leaves out picocli and other old class files.
    {
        "$java" -XX:DumpLoadedClassList="$draft.list" -XX:TieredStopAtLevel=1 -cp "$1/lib/*" org.pmuplan.cli.Rehearsal &&
            "$java" -Xshare:dump -XX:SharedClassListFile="$draft.list" -XX:SharedArchiveFile="$draft" -cp "$1/lib/*" &&
            mv -f "$draft" "$archive"
    } < /dev/null > /dev/null 2>&1 || true
    trap - INT TERM
    rm -f "$draft" "$draft.list"
    printf '%s\n' "$wanted" > "$archive.for"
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
        -XX:-UsePerfData $pmuplan_quiet -Dpmuplan.terminal=$terminal "$@"
}
