; sin, cos and tan, last part: the sides of the turned vector.

        .flag sine s9
        .flag cosine s10
        .flag mirrored s11

; Pick the side that the key wants, or both for the tangent. y is never
; negative: even for the smallest angle, the turns end just above the axis.
;   in   A = ten times x, B = ten times y, C = head
rotated:
        .phase pick "It ends 1 long: its sides are cos and sin" if angle # 0
        .tell swing_stretch_undone if angle # 0
        0 -> c[x]
        if cosine = 0
        then go to .sine
        if sine = 0
        then go to .cosine
        .tell swing_small_side if angle # 0
        shift right a[w]            ; long division wants 13 digits,
        c - 1 -> c[x]
        a exchange b[w]
        12 -> p
        if a[w] >= 1
        then go to .leading
        go to .tangent
.up:    shift left a[w]             ; and no leading zero in y
        c - 1 -> c[x]
.leading:
        if a[p] >= 1
        then go to .tangent
        go to .up
.tangent:
        a exchange b[w]
        far go to tangent
.cosine:
        if mirrored = 0             ; the cosine is x, unless mirrored
        then go to .x
        go to .y
.sine:  if mirrored = 0             ; the sine is y, unless mirrored
        then go to .y
.x:
        .equation "cos({angle}) = {x}"
        go to .tenth
.y:
        .equation "sin({angle}) = {y}"
        .tell swing_small_side if angle # 0
        a exchange b[w]
.tenth: c - 1 -> c[x]
        far go to function_result
