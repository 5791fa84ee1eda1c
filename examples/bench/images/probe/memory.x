/* QEMU's microbit, with more RAM. Two free sectors and the cues follow the flash, and a heap the RAM. */
MEMORY
{
  FLASH : ORIGIN = 0x00000000, LENGTH = 250K
  RAM   : ORIGIN = 0x20000000, LENGTH = 32K
}
