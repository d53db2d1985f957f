; The one loop of stages.asm does eight jobs. These passages pick the words
; for the job in hand by the flags circular, forward and turning.

; At table_pass, where a pass of either kind begins.
        .passage begin_pass
        .number staged whole=1
        .text and_two ""
        .text sign ""
        .text sign "-" if c[s] # 0
        .text sign "-" if negative
        .tell begin_counting_angles if circular and forward and not turning
        .tell begin_turning if circular and forward and turning and turns_made # 0
        .tell begin_turning_back if circular and not forward and turning
        .tell begin_adding_angles if circular and not forward and not turning
        .tell begin_counting_logarithms if not circular and forward and not turning
        .tell begin_growing if not circular and forward and turning
        .tell begin_factoring if not circular and not forward and turning
        .tell begin_adding_logarithms if not circular and not forward and not turning
        .number count whole=0
        .number steps whole=0
        .text terms ""
        .text factors ""
        .text logarithms ""
        .end

        .passage begin_counting_angles
        .tell angle_reduced
        .phase digits "Split it into easy angles"
        .tell why_split
        .end

        .passage begin_turning
        .phase turn "Turn it by the easy angles"
        .tell begin_turns
        .end

        .passage begin_turning_back
        .phase digits "Turn it to the x axis, and count the turns"
        .tell begin_turns_back
        .end

        .passage begin_adding_angles
        .phase sum "Add up the angles of those turns"
        .tell why_sum_angles
        .end

        .passage begin_counting_logarithms
        .phase digits "Split the power into easy logarithms"
        .tell why_count_logs
        .end

        .passage begin_growing
        .phase grow "Multiply those factors together"
        .tell why_grow
        .end

        .passage begin_factoring
        .phase digits "Multiply up to 10 by easy factors"
        .tell why_factors
        .end

        .passage begin_adding_logarithms
        .phase sum "Add up the factors' logarithms"
        .tell why_sum_logs
        .end

; In step, when one has been made.
        .passage step_made
        .number stage whole=c[13]+1
        .number divisor whole=1 exponent=stage
        .number count whole=count+1
        .number steps whole=steps+1
        .tell angle_fitted if circular and forward and not turning
        .tell turned if circular and forward and turning
        .tell turned_back if circular and not forward and turning
        .tell logarithm_fitted if not circular and forward and not turning
        .tell factor_used if not circular and turning
        .end

        .passage angle_fitted
        .number stage_angle digits=b exponent=1
        .number remainder digits=a exponent=1
        .tell draw_split
        .end

        .passage logarithm_fitted
        .number remainder digits=a
        .tell draw_logarithm
        .end

        .passage factor_used
        .number product digits=a
        .number magnified whole=1
        .tell draw_factor
        .end

; At stepped, when a stage has made some steps: its term of the pass's equation.
        .passage end_stage
        .tell name_factor
        .derive slope "1 / {divisor}"
        .text times ""
        .text times "{count}*" if count > 1
        .text terms "{terms}{times}atan({slope}) + " if circular and forward
        .text terms "{terms}{times}atan({slope}) + " if circular and not forward and turning
        .number entry digits=b exponent=1 if circular and not forward and not turning
        .number entry digits=b if not circular and not forward and not turning
        .text terms "{terms}{times}{entry} + " if not forward and not turning
        .text logarithms "{logarithms}{times}ln({easy_factor}) + "
        .text factors "{factors} * {easy_factor}"
        .text factors "{factors}^{count}" if count > 1
        .number count whole=0
        .end

; After a small angle or logarithm has been added up.
        .passage small_sum
        .say "It has eleven decimal places, and its leading zeros use some up: fewer than ten of its digits can be trusted."
        .end
