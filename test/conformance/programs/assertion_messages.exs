# The fields of the errors that each kind of assertion raises.
ExUnit.start(autorun: false)

defmodule Claims do
  import ExUnit.Assertions

  def all(x) do
    [
      fn -> assert x > 5 end,
      fn -> refute x in 1..3 end,
      fn -> refute x == 2.0 end,
      fn -> assert x === 2.0 end,
      fn -> assert Enum.empty?([x]) end,
      fn -> refute x end,
      fn -> assert match?({:ok, _}, {x}) end,
      fn -> assert nil = Process.get(x) end,
      fn -> assert_in_delta x, 3, 0.5 end,
      fn -> refute_in_delta x, 2.1, 0.5 end,
      fn -> assert_raise KeyError, fn -> x end end,
      fn -> catch_throw(x) end,
      fn -> send(self(), x) && refute_received(_) end,
      fn -> assert x < 0, "custom #{x}" end,
      fn -> flunk() end
    ]
  end
end

for claim <- Claims.all(2) do
  try do
    claim.()
  rescue
    e in ExUnit.AssertionError -> IO.inspect({e.message, if(e.right == ExUnit.AssertionError.no_value(), do: :none, else: e.right)})
  end
end
