; Why the keys that calculate nothing do what they do, and how every key
; ends. The ROMs share these passages, which need no numbers.

        .passage why_blink
        .why "The display has no room for a message. Blinking is the warning that this 0 is no answer, and the next key stops it."
        .end

        .passage why_show
        .why "X is kept as ten digits and a power of ten."
        .why "The display gets those digits, and is told where the point goes and which places stay dark."
        .end

; This joins the reason of whichever phase ends the key.
        .passage why_wait
        .why "Before it takes the next key, the machine waits a moment: a switch flickers as it opens, and one press must count once."
        .end

        .passage why_enter
        .why "This ends a number. The next one typed replaces the copy in X, so that both are ready for a key such as +."
        .end

        .passage why_clear_x
        .why "The next number typed replaces this 0, so a wrong number can be put right without moving the others."
        .end

        .passage why_arc
        .why "The next sin, cos or tan will work backwards, from a ratio to its angle. That saves three keys."
        .end

        .passage why_pi
        .why "π is not worked out: its ten digits are part of the program."
        .end

        .passage why_point
        .why "Until the point key is pressed, the point moves along behind each new digit."
        .end

        .passage why_read
        .why "The display is the record of what has been typed, and X is made afresh from it."
        .why "The place of the point, with any exponent, gives the power of ten."
        .end
