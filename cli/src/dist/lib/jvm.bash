# How busbench's JVM is started. The archive's bin/busbench and the checkout's launcher both source this.
java=${JAVA_HOME:+$JAVA_HOME/bin/}java

fail() {
  echo "busbench: $1" >&2
  exit 3
}

# share_classes DIR: writes a class-data archive beside DIR/busbench.jar.
# It is a static one, because a dynamic one leaves out picocli's old class files.
share_classes() {
  "$java" -XX:TieredStopAtLevel=1 -XX:DumpLoadedClassList="$1/classes.txt" -cp "$1/busbench.jar" dev.busbench.cli.internal.WarmUp >/dev/null 2>&1 &&
    "$java" -Xshare:dump -XX:SharedClassListFile="$1/classes.txt" -XX:SharedArchiveFile="$1/classes.new" -cp "$1/busbench.jar" >/dev/null 2>&1 &&
    mv -f "$1/classes.new" "$1/classes.jsa"
}

# start DIR ARGS...: runs DIR/busbench.jar in place of this shell.
start() {
  local home=$1 tuning word
  shift
  # Most commands are over before the optimising compiler pays for itself. It is kept for large files and long jobs,
  # with less inlining: compiling a whole monitor into one method takes longer than it saves.
  tuning=(-XX:TieredStopAtLevel=1)
  for word in "$@"; do
    if [[ $word =~ ^(faults|--(repeat|duration)(=.*)?)$ ]] ||
      { [ -f "$word" ] && [ "$(wc -c <"$word" 2>/dev/null || echo 0)" -gt 20000000 ]; }; then
      tuning=(-XX:FreqInlineSize=100)
    fi
  done
  # Naming an archive that is not there would switch off the JVM's own.
  if [ -f "$home/classes.jsa" ]; then tuning+=(-XX:SharedArchiveFile="$home/classes.jsa"); fi

  # shellcheck disable=SC2086 # JAVA_OPTS holds several words.
  exec "$java" -Xshare:auto -Xlog:disable -XX:+UseSerialGC -XX:-UsePerfData "${tuning[@]}" ${JAVA_OPTS:-} \
    -cp "$home/busbench.jar" dev.busbench.cli.internal.Main "$@"
}
