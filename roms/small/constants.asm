; The constants, each to about as many digits as twelve decimals need.
; The last digits of the logarithms are chosen so that those for m = 1
; add up to just what ln_ten holds: so ln 1 is 0, and 10^n is exact.

; The table of angles: atan(10^-j) in tens of degrees, times 10^j.
; Trick, only the tails: each entry is written over a radian, with which
; it has ever more digits in common. From stage 4 on it is the radian.
; No entry has an exit: it restores P, and fails the tests below it.
;   in   P = 11 - j; B = the counts
;   out  to start_stage: C = the entry; P = the stage's first count
entry:  if circular = 0
        then go to log_entry
        m -> c
        if p # 10
        then go to .two
        .digits 105931375           ; 5.7105931375
        12 -> p
.two:   if p # 9
        then go to .three
        .digits 9386977             ; 5.729386977
        9 -> p
.three: if p # 8
        then go to start_stage
        6 -> p
        .digits 604                 ; 5.72957604
        8 -> p
        go to start_stage

; The table of logarithms: ln(1 + 10^-j), times 10^j.
; Trick, a formula for the heads: each entry starts with j nines and a
; 5, which is a complement. From stage 4 on that is all of it.
;   in and out as entry
log_entry:
        0 -> c[w]
        p + 1 -> p
        load constant 5
        0 - c -> c[m]
        if p # 10
        then go to .two
        .digits 310179805           ; 9.5310179805
        12 -> p
.two:   if p # 9
        then go to .three
        .digits 0330852             ; 9.950330852
        9 -> p
.three: if p # 8
        then go to .done
        6 -> p
        .digits 333                 ; 9.99500333
        8 -> p
.done:  shift right c[w]            ; the first 9 is tenths
        .into start_stage

; Fetch a radian. Eight digits do: on its own it measures only angles
; below 0.06 degrees.
;   in   P = 12, which is kept
;   out  C = 18 / pi: a radian in tens of degrees
radian: 0 -> c[w]
        .digits 5.7295779
        go to restore_pointer

; Fetch ln 10.
;   in   P = 12
;   out  B = ln 10, with tens in digit 12; C keeps its head, with zeros between
;   uses P
ln_ten: 0 -> b[w]
        .digits 2.302585093
        b exchange c[m]
        shift right b[w]
        return
