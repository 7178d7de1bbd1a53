# Everything from anonymous functions: numerals, a fixed point, trampolines and transducers.
zero = fn _ -> & &1 end
succ = fn n -> fn f -> &f.(n.(f).(&1)) end end
times = fn a, b -> &a.(b.(&1)) end
to_int = & &1.(fn n -> n + 1 end).(0)
[_, _, two, three] = zero |> Stream.iterate(succ) |> Enum.take(4)
IO.inspect({to_int.(times.(two, three)), to_int.(three.(three)), to_int.(two.(two).(two))})

fix = fn f -> (fn x -> x.(x) end).(fn x -> f.(&x.(x).(&1)) end) end
ackermann = fix.(fn a -> fn {0, n} -> n + 1; {m, 0} -> a.({m - 1, 1}); {m, n} -> a.({m - 1, a.({m, n - 1})}) end end)
IO.inspect(ackermann.({2, 30}))

bounce = fix.(fn again -> fn thunk when is_function(thunk, 0) -> again.(thunk.()); value -> value end end)

sum =
  fix.(fn sum ->
    fn
      {0, k} -> k.(0)
      {n, k} -> fn -> sum.({n - 1, fn total -> fn -> k.(total + n) end end}) end
    end
  end)

IO.inspect(bounce.(sum.({20_000, &{:sum, &1}})))

mapping = fn f -> fn step -> &step.(f.(&1), &2) end end
filtering = fn test -> fn step -> &if(test.(&1), do: step.(&1, &2), else: {:cont, &2}) end end
taking = fn n -> fn step -> &if(length(&2) == n, do: {:halt, &2}, else: step.(&1, &2)) end end
step = List.foldr([mapping.(&(&1 * &1)), filtering.(&(rem(&1, 3) == 1)), taking.(4)], &{:cont, &2 ++ [&1]}, & &1.(&2))
IO.inspect(Enum.reduce_while(1..1_000_000_000, [], step))

adders = for n <- 1..3, do: &(&1 + n)
IO.inspect({Enum.map(adders, & &1.(100)) |> List.to_tuple(), hd(adders) == hd(adders), hd(adders) == List.last(adders), (&Enum.map/2) == (&Enum.map/2)})
