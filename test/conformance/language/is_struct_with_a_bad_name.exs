# Pins that is_struct/2 with a name that is no atom raises in a body and fails in a guard.
check = fn
  value, name when is_struct(value, name) -> :struct
  _, _ -> :other
end

IO.inspect({check.(1..2, Range), check.(1..2, "Range"), check.(%{}, Range)})

for {value, name} <- [{1..2, Range}, {1, "Range"}, {1..2, "Range"}] do
  try do
    IO.inspect(is_struct(value, name))
  rescue
    error -> IO.inspect(error.__struct__)
  end
end
