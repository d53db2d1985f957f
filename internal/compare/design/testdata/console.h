/* Output for the test programs: standard output, or on an AVR the serial port, which simavr shows. */
#include <stdint.h>

#ifdef __AVR__
#include <avr/interrupt.h>
#include <avr/io.h>
#include <avr/sleep.h>

static void put(char c)
{
    UCSR0B = _BV(TXEN0);
    loop_until_bit_is_set(UCSR0A, UDRE0);
    UDR0 = (uint8_t)c;
}

/* simavr ends when the processor sleeps with interrupts off. */
static int finish(void)
{
    cli();
    sleep_cpu();
    return 0;
}
#else
#include <stdio.h>

static void put(char c) { putchar(c); }
static int finish(void) { return 0; }
#endif

static void put_hex(uint64_t word)
{
    for (int shift = 60; shift >= 0; shift -= 4) {
        put("0123456789abcdef"[word >> shift & 15]);
    }
}
