"""Runs sketch.py on a board with a backpack. Prints "RS NIBBLE" for each pulse on E."""
import sys


class Pin:
    def __init__(self, number):
        pass


class SoftI2C:
    def __init__(self, scl, sda, freq):
        self.port = 0

    def writeto(self, address, data):
        for port in data:
            assert address == 0x27 and port & 0x0A == 0x08, "RW must be low, and the light on"
            if (self.port ^ port) & 0x04:
                assert self.port ^ port == 0x04, "the other lines must be still while E moves"
            if self.port & ~port & 0x04:
                print(port & 1, port >> 4)
            self.port = port


def sleep_ms(milliseconds):
    print("wait", milliseconds)


class Modules:
    Pin, SoftI2C, sleep_ms = Pin, SoftI2C, sleep_ms


sys.modules["machine"] = sys.modules["time"] = Modules
with open("sketch.py") as sketch:
    exec(sketch.read(), {})
