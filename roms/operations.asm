; The keys that calculate. Each fetches its operands, sets the flags
; that tell it from its relatives, and leaves for its own page.

; Y - X is Y + (-X).
key_subtract:
        .phase negate "To subtract X, change its sign and add it"
        .tell why_negate
        .number left packed=d
        .number right packed=c
        .number subtracting whole=1
        .text goal "{left} - {right}"
        0 - c - 1 -> c[s]           ; the sign digit: 0 and 9 swap

; Y + X.
key_add:
        stack -> a                  ; Y; the stack drops
        far go to addition

; Y times X.
key_multiply:
        stack -> a                  ; Y; the stack drops
        far go to multiplication

; Y divided by X.
key_divide:
        stack -> a                  ; Y; the stack drops
        far go to division

; 1 divided by X. The stack stays.
key_reciprocal:
        0 -> a[w]
        12 -> p
        a + 1 -> a[p]               ; a dividend of 1
        far go to division

; The square root of X.
key_sqrt:
        far go to square_root

        .flag sine s9               ; the result needs the sine
        .flag cosine s10            ; ... the cosine; tan needs both

; cos, or arc cos.
key_cos:
        1 -> cosine
        .text function "cos"
        .text cofunction "sin"
        go to key_sin.begin

; tan, or arc tan.
key_tan:
        1 -> cosine
        .text function "tan"
        .text cofunction "1 / tan"

; sin, or arc sin.
key_sin:
        .text function "sin" if not cosine
        .text cofunction "cos" if not cosine
        1 -> sine
.begin: jsb begin_function
        if arc = 0                  ; was the key before arc?
        then go to .forward
        .text goal "a{function}({input})"
        far go to arcs
.forward:
        .text goal "{function}({input})"
        far go to reduce_angle

        .flag base_ten s9           ; divide the logarithm by ln 10
        .flag power s10             ; multiply it by Y, and raise e to that

; X to the power Y is e^(Y ln X), unless raise has a better way.
key_power:
        1 -> power
        1 -> logs
        jsb begin_function
        .number first packed=d
        .text goal "{input}^{first}"
        far go to raise

; log X is ln X / ln 10.
key_log:
        1 -> base_ten

; ln X.
key_ln:
        1 -> logs
        jsb begin_function
        .text goal "ln({input})"
        .text goal "log({input})" if base_ten
        far go to logarithm

; e^X.
key_exp:
        1 -> logs
        jsb begin_function
        .text goal "exp({input})"
        far go to exponential

; Free M for a head, and split X. restore_memory undoes the first.
;   in   C = X
;   out  A = digits, C = head; data register scratch is picked
;   uses P
begin_function:
        .number input packed=c
        1 -> function
        c exchange m
        c -> data                   ; park the memory in data register keep
        c exchange m
        0 -> a[w]
        a exchange c[m]             ; the mantissa, with three more digits
        12 -> p
        load constant scratch
        c -> data address
        0 -> c[m]                   ; no stage has turned yet
        return
