"""gpsd's Python library as the other end of a line. Usage: peer.py COMMAND PATH"""
import os
import select
import struct
import sys
import time
import types

import gps.packet
import gps.ubx

TERMINAL = os.O_NOCTTY | os.O_NONBLOCK
SENTENCE = b"$GPGLL,4807.038,N,01131.000,E,123519,A,A*48\r\n"


def packets(descriptor):
    """What gpsd's lexer takes for good NMEA or UBX."""
    lexer = gps.packet.new()
    while True:
        length, kind, packet, _ = lexer.get(descriptor)
        if length <= 0 and os.isatty(descriptor):
            select.select([descriptor], [], [])
        elif length <= 0:
            return
        elif packet and kind in (gps.packet.NMEA_PACKET, gps.packet.UBX_PACKET):
            yield packet


def listen(path):
    """Prints the sentences up to the second fix."""
    fixes = 0
    for packet in packets(os.open(path, os.O_RDONLY | TERMINAL)):
        sys.stdout.buffer.write(packet)
        fixes += b"GGA," in packet
        if fixes == 2:
            return


def ask(path):
    """Sends what `ubxtool -p MON-VER` and `-p CFG-RATE,1000` send, and decodes as it does."""
    port = open(os.open(path, os.O_RDWR | TERMINAL), "wb", buffering=0)
    ubx = gps.ubx.ubx()
    ubx.timestamp = 0
    ubx.io_handle = types.SimpleNamespace(ser=port)
    heard = packets(port.fileno())
    steps = [(lambda: ubx.send_poll([0x0A, 0x04]), b"\x0a\x04"), (lambda: ubx.send_cfg_rate([1000]), b"\x05"), (lambda: None, b"\x01\x02")]
    for send, kind in steps:
        send()
        ubx.decode_msg(next(packet for packet in heard if packet[2:].startswith(kind)))


def write(path):
    """Writes a position as UBX-NAV-POSLLH, and three fixes as UBX-NAV-PVT."""
    ubx = gps.ubx.ubx()
    with open(path, "wb") as file:
        file.write(ubx.make_pkt(1, 2, struct.pack("<LllllLL", 1000, -705000000, -332500000, 592300, 545400, 0, 0)))
        for second in range(3):
            fix = struct.pack("<LHBBBBBBLlBBBBllll", 1000 * second, 2020, 1, 2, 3, 4, second, 7, 0, 0, 3, 1, 0, 9, -705000000, -332500000, 592300, 545400)
            file.write(ubx.make_pkt(1, 7, fix.ljust(92, b"\0")))


def judge(path):
    """Says for each line of hex whether the lexer finds a packet in its bytes."""
    with open(path) as lines:
        for line in lines:
            source, sink = os.pipe()
            os.write(sink, bytes.fromhex(line))
            os.close(sink)
            print("good" if any(packets(source)) else "refused")
            os.close(source)


def stream(path):
    """Talks without end, and pauses only within a sentence, so that a listener opens there."""
    with open(os.open(path, os.O_WRONLY | os.O_NOCTTY), "wb", buffering=0) as port:
        print("ready", flush=True)
        while True:
            port.write(SENTENCE[20:] + SENTENCE[:20])
            time.sleep(0.06)


{command.__name__: command for command in (listen, ask, write, judge, stream)}[sys.argv[1]](sys.argv[2])
