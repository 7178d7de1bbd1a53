# A machine with a zipper for its tape.
rules = %{{:a, 0} => {1, :r, :b}, {:a, 1} => {1, :l, :b}, {:b, 0} => {1, :l, :a}, {:b, 1} => {0, :l, :c},
          {:c, 0} => {1, :r, :halt}, {:c, 1} => {1, :l, :d}, {:d, 0} => {1, :r, :d}, {:d, 1} => {0, :r, :a}}

run = fn
  _, :halt, {left, here, right}, steps -> {steps, Enum.join(Enum.reverse(left, [here | right]))}
  run, state, {left, here, right}, steps ->
    %{{^state, ^here} => {write, move, next}} = rules
    tape = case move do
      :r -> {cell, right} = List.pop_at(right, 0, 0); {[write | left], cell, right}
      :l -> {cell, left} = List.pop_at(left, 0, 0); {left, cell, [write | right]}
    end
    run.(run, next, tape, steps + 1)
end

IO.inspect(run.(run, :a, {[], 0, []}, 0))
