# shellcheck shell=sh disable=SC2154,SC3013
# Files that make Java start faster: a class-data archive, and JNA's native stub ready unpacked.
# The program runs without them, so nothing here is an error.
#
# The launcher defines `train SCRATCH_FOLDER`, which calls `training_run` with typical arguments.

# Sets $startup and $java_version, if the files were made for this Java and these jars.
find_startup_files() {
  startup=$cache/$module/startup
  record=$startup/made-for
  [ -r "$record" ] || return
  { read -r java_version && IFS= read -r its_java && IFS= read -r its_classpath; } <"$record" &&
    [ "$its_java" = "$java" ] && [ "$its_classpath" = "$classpath" ] &&
    # The record bears the date of the java binary, which an upgrade changes.
    [ ! "$java" -nt "$record" ] && [ ! "$java" -ot "$record" ]
}

ensure_startup_files() {
  startup=$cache/$module/startup
  if cache_is_writable; then
    run_step make_startup_files || true
  fi
}

make_startup_files() {
  (find_startup_files) && return
  say "Preparing for faster starts."
  mkdir -p "$startup" && rm -f "$startup/classes.jsa" || return
  {
    unpack_jna_stub
    train "$scratch"
    mv -f "$scratch/classes.jsa" "$startup"
  } >"$cache/startup.log" 2>&1
  printf '%s\n' "$java_version" "$java" "$classpath" >"$scratch/made-for" &&
    touch -r "$java" "$scratch/made-for" && mv -f "$scratch/made-for" "$startup"
}

# JNA knows best which of its stubs fits, so have it unpack one and leave it there.
unpack_jna_stub() {
  stub=libjnidispatch.so
  [ "$(uname -s)" != Darwin ] || stub=libjnidispatch.jnilib
  "$java" -Djna.nosys=true -Djnidispatch.preserve=true "-Djna.tmpdir=$scratch/jna" \
    -cp "$classpath" com.sun.jna.Native && mv -f "$scratch"/jna/jna*.tmp "$startup/$stub"
}

# The user's options stay out, so that the archive fits the usual start.
training_run() (
  unset JAVA_OPTS
  exec_java "-XX:ArchiveClassesAtExit=$scratch/classes.jsa" "-XX:ErrorFile=$scratch/crash.log" \
    "$main_class" "$@"
)
