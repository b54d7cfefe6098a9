# Packs the guest's file system and boots it.

# pack_guest BUSBENCH_JAR
pack_guest() {
  local own=$cache/root/test
  rm -rf "$own"
  mkdir -p "$own/classes"
  javac -proc:none -cp "$1" -d "$own/classes" "$repo"/cli/src/test/java/dev/busbench/cli/kernel/*.java
  cp "$1" "$own/busbench.jar"
  cp "$here"/*.yaml "$cache"/module/build/*.ko "$cache"/kernel/lib/modules/*/kernel/fs/configfs/configfs.ko "$own"
  install -m 755 "$here/init" "$cache/root/init"
  # Not compressed: an emulated CPU would take longer to unpack it than to run the test.
  (cd "$cache/root" && find . | cpio --quiet -o -H newc -R 0:0) >"$cache/initramfs"
}

# The guest's clock counts its instructions, 32 ns each, so it stands still while the host runs something else. Such a
# guest has no real parallelism, and gets one CPU. Its own watchdog is in init; the limit here is for a dead kernel.
boot_guest() {
  local log=$cache/console.log
  timeout -k 5 2h qemu-system-aarch64 -M virt -cpu cortex-a72 -smp 1 -m 1536 -nic none -no-reboot \
    -icount shift=5,sleep=off -rtc clock=vm \
    -display none -monitor none -chardev stdio,id=console,logfile="$log" -serial chardev:console \
    -kernel "$cache/kernel/boot/vmlinuz-$(release)" -initrd "$cache/initramfs" \
    -append 'console=ttyAMA0 quiet panic=-1' </dev/null &
  qemu=$!
  trap 'kill $qemu 2>/dev/null; wait' EXIT
  wait $qemu || fail "QEMU failed, or the guest ran for over 2 hours; see $log"
  trap - EXIT
  grep -q '^guest: exit status 0\b' "$log" || fail "failed; see $log"
}
