# How busbench's JVM is started. The archive's bin/busbench and the checkout's launcher both source this.
java=${JAVA_HOME:+$JAVA_HOME/bin/}java

fail() {
  echo "busbench: $1" >&2
  exit 3
}

# share_classes DIR: writes class-data archives beside DIR/busbench.jar.
# The JVM patches a whole archive at every start, so decode, the shortest command, has a small one of its own.
share_classes() {
  write_archive "$1" classes && write_archive "$1" decode
}

# The archive is a static one, because a dynamic one leaves out picocli's old class files. A lambda of a picocli
# interface would keep that interface, and all that implements it, out of this one too.
write_archive() {
  local jar=$1/busbench.jar stem=$1/$2
  "$java" -XX:TieredStopAtLevel=1 -XX:DumpLoadedClassList="$stem.all" -cp "$jar" dev.busbench.cli.internal.WarmUp "$2" >/dev/null 2>&1 &&
    grep -v '^@lambda-proxy .*)Lpicocli/' "$stem.all" >"$stem.txt" &&
    "$java" -Xshare:dump -XX:SharedClassListFile="$stem.txt" -XX:SharedArchiveFile="$stem.new" -cp "$jar" >/dev/null 2>&1 &&
    rm -f "$stem.all" && mv -f "$stem.new" "$stem.jsa"
}

# tune ARGS...: chooses the class archive and the JVM's options for a command line.
tune() {
  local word size largest=0 is_long=
  for word in "$@"; do
    case $word in
      faults | --repeat | --repeat=* | --duration | --duration=*) is_long=yes ;;
      # With a redirection inside it, the substitution would fork twice.
      *) if [ -f "$word" ] && { size=$(wc -c); } 2>/dev/null <"$word" && [ "$size" -gt "$largest" ]; then largest=$size; fi ;;
    esac
  done
  # Most commands are over before the optimising compiler pays for itself. It is kept for large files and long jobs,
  # with less inlining: compiling a whole monitor into one method takes longer than it saves.
  tuning=(-XX:TieredStopAtLevel=1)
  if [ -n "$is_long" ] || [ "$largest" -gt 20000000 ]; then tuning=(-XX:FreqInlineSize=100); fi
  archive=classes
  case ${1:-} in
    decode | --version | -V)
      archive=decode
      # Words are short-lived, and a small nursery spares the page faults of a large one.
      tuning+=(-Xmn8m)
      # On a small file, the quick compiler does not pay for the methods that only start-up calls a few hundred times.
      if [ "$largest" -lt 100000 ]; then
        tuning+=(-XX:Tier3InvocationThreshold=2000 -XX:Tier3MinInvocationThreshold=1000 -XX:Tier3CompileThreshold=15000)
      fi
      ;;
  esac
}

# start DIR ARGS...: after tune, runs DIR/busbench.jar in place of this shell.
start() {
  local home=$1
  shift
  # Naming an archive that is not there would switch off the JVM's own.
  if [ -f "$home/$archive.jsa" ]; then tuning+=(-XX:SharedArchiveFile="$home/$archive.jsa"); fi

  # shellcheck disable=SC2086 # JAVA_OPTS holds several words.
  exec "$java" -Xshare:auto -Xlog:disable -XX:+UseSerialGC -XX:-UsePerfData "${tuning[@]}" ${JAVA_OPTS:-} \
    -cp "$home/busbench.jar" dev.busbench.cli.internal.Main "$@"
}
