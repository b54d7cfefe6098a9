"""A Modbus RTU server on pymodbus, at address 1, with the tables of server.c. Usage: server.py PORT"""
import asyncio
import sys

from pymodbus.datastore import ModbusSequentialDataBlock, ModbusServerContext, ModbusSlaveContext
from pymodbus.server import StartAsyncSerialServer
from pymodbus.transaction import ModbusRtuFramer


def table(address, first):
    return ModbusSequentialDataBlock(address, [first] + [0] * 7)


async def serve(port):
    tables = ModbusSlaveContext(co=table(20, 0), di=table(30, 1), hr=table(100, 0), ir=table(200, 2410), zero_mode=True)
    server = await StartAsyncSerialServer(
        context=ModbusServerContext(slaves={1: tables}, single=False),
        framer=ModbusRtuFramer,
        port=port,
        baudrate=19200,
        defer_start=True,
    )
    await server.start()
    print("ready", flush=True)
    await server.serve_forever()


asyncio.run(serve(sys.argv[1]))
