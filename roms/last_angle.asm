; After the last stage the angle is so small that it is y/x radians.
;   in   A = y, B = x, M = head, scratch = a radian in degrees
;   out  to sum_angles
last_angle:
        .phase remainder "One division gives the tiny angle left"
        .tell why_last_angle
        far jsb divide
        b exchange c[w]
        data -> c
        b exchange c[w]
        .number radian digits=b exponent=1
        far jsb multiply_long       ; into degrees
        m -> c
        c + 1 -> c[x]               ; the radian was 5.7, not 57
        .number remainder digits=a exponent=c
; With leading zeros, it is accurate only as a part of the whole angle.
        .equation "{y} / {x} * {radian} = {remainder}" if a[13-11] # 0
        .equation "{start} = {turns}{remainder}" if a[13-11] = 0
        far go to sum_angles
