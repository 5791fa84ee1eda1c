/* QEMU's microbit, with the RAM that monoui-bench gives it. The cues follow the flash. */
MEMORY
{
  FLASH : ORIGIN = 0x00000000, LENGTH = 252K
  RAM   : ORIGIN = 0x20000000, LENGTH = 32K
}
