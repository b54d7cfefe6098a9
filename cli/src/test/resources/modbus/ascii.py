"""Modbus ASCII on pymodbus. Usage: ascii.py server|client PORT"""
import asyncio
import sys

from pymodbus.client import ModbusSerialClient
from pymodbus.datastore import ModbusSequentialDataBlock, ModbusServerContext, ModbusSlaveContext
from pymodbus.server import StartAsyncSerialServer
from pymodbus.transaction import ModbusAsciiFramer


async def serve(port):
    tables = ModbusSlaveContext(hr=ModbusSequentialDataBlock(0, [0x3A0D, 0x0AFF]), zero_mode=True)
    server = await StartAsyncSerialServer(
        context=ModbusServerContext(slaves={1: tables}, single=False),
        framer=ModbusAsciiFramer,
        port=port,
        baudrate=19200,
        defer_start=True,
    )
    await server.start()
    print("ready", flush=True)
    await server.serve_forever()


def ask(port):
    client = ModbusSerialClient(port, framer=ModbusAsciiFramer, baudrate=19200, timeout=10)
    client.connect()
    print("read", client.read_holding_registers(0, 1, slave=1).registers)
    written = client.write_register(7, 0xBEEF, slave=1)
    print("written", written.address, written.value)


if sys.argv[1] == "server":
    asyncio.run(serve(sys.argv[2]))
else:
    ask(sys.argv[2])
