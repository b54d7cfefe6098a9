# Unpacks Debian's arm64 kernel and cross-builds gpio-sim for it, which Debian does not ship.

unpack_kernel() {
  rm -rf "$cache/kernel"
  unpack "$cache/kernel" 'linux-image-'"$(release)" './boot/vmlinuz-*' '*/configfs.ko'
  unpack "$cache/kernel" 'linux-headers-'"$(release)"
  unpack "$cache/kernel" 'linux-headers-'"$(release | sed 's/arm64$/common/')"
  unpack "$cache/kernel" linux-kbuild-6.1
}

# The kernel's release, such as 6.1.0-40-arm64.
release() {
  basename "$cache"/debs/linux-image-*.deb | sed 's/^linux-image-//; s/_.*//'
}

extract_gpio_sim() {
  local top=linux-source-6.1
  mkdir -p "$cache/module"
  # tar stops at the last of the three files, which breaks the pipes before it; its own status is the one that counts.
  tar -x -C "$cache/module" --occurrence --transform 's,.*/,,' \
    -f <(dpkg-deb --fsys-tarfile "$cache/debs/$top"_*.deb 2>/dev/null | tar -xO "./usr/src/$top.tar.xz" 2>/dev/null | xz -dT0) \
    $top/drivers/gpio/gpio-sim.c $top/drivers/gpio/gpiolib.h $top/kernel/irq/irq_sim.c
}

# Copies the sources into build/, with the changes that they need.
adapt_gpio_sim() {
  mkdir -p build
  cp gpiolib.h "$here/jumper.h" build
  # irq_sim is written to be built in: as a module it needs a licence, and may use exported functions only.
  sed 's/handle_simple_irq(irq_to_desc(irqnum))/generic_handle_irq(irqnum)/' irq_sim.c >build/irq_sim.c
  printf '#include <linux/module.h>\nMODULE_LICENSE("GPL");\n' >>build/irq_sim.c
  # A released open-drain line must go back to its pull, as a wire does. In 6.1 it would stay low.
  local follow_pull='__assign_bit(offset, chip->value_map, test_bit(offset, chip->pull_map));'
  sed -E -e "s/__set_bit\(offset, chip->direction_map\);/{ & $follow_pull }/" \
    -e '/^static int gpio_sim_to_irq/i #include "jumper.h"' \
    -e 's/= gpio_sim_(set_multiple|direction_output|set_config);/= jumper_\1;/' gpio-sim.c >build/gpio-sim.c
  echo 'obj-m := irq_sim.o gpio-sim.o' >build/Kbuild
}

build_gpio_sim() {
  local headers
  headers=$cache/kernel/usr/src/linux-headers-$(release)
  (cd "$cache/module" && adapt_gpio_sim)
  make -s -j2 -C "${headers%-arm64}-common" O="$headers" M="$cache/module/build" ARCH=arm64 \
    CROSS_COMPILE=aarch64-linux-gnu- CONFIG_DEBUG_INFO_BTF_MODULES= modules
}
