# yaml-language-server: $schema=../../schemas/bench.schema.json
# An STM32F4 Nucleo or another board on an ST-LINK, whose virtual COM port is the console. Takes .elf, .hex and .bin.
# For another family, change target/stm32f4x.cfg in both commands.
# Tested on: no board. OpenOCD 0.12 ran the flash script on its dummy adapter, with stand-ins for the target's commands.
version: 1
name: stm32
ports:
  stlink: {path: /dev/ttyACM0}
console: {port: stlink, baud: 115200}
flash:
  # The path travels in the environment. Written into the script, or given to `program`, it would be read as Tcl.
  command:
    - env
    - IMAGE={image}
    - openocd
    - --file=interface/stlink.cfg
    - --file=target/stm32f4x.cfg
    - --command=gdb_port disabled; tcl_port disabled; telnet_port disabled
    - >-
      --command=set file $::env(IMAGE);
      set offset 0; if {[string match -nocase *.bin $file]} {set offset 0x08000000};
      init; reset init; flash write_image erase $file $offset; verify_image $file $offset; reset run; shutdown
reset:
  command:
    - openocd
    - --file=interface/stlink.cfg
    - --file=target/stm32f4x.cfg
    - --command=gdb_port disabled; tcl_port disabled; telnet_port disabled
    - --command=init; reset run; shutdown
