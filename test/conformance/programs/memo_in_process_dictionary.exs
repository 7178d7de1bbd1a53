# Counts lattice paths and partitions.
defmodule Memo do
  defmacro defmemo({name, _, args} = head, do: body) do
    quote do
      def unquote(head) do
        key = {unquote(name), unquote(args)}
        Process.get(key) || tap(unquote(body), &Process.put(key, &1))
      end
    end
  end
end

defmodule Count do
  import Memo
  defmemo paths(x, y), do: if(x * y == 0, do: 1, else: paths(x - 1, y) + paths(x, y - 1))
  defmemo parts(n, k) do
    cond do
      n == 0 -> 1
      n < 0 or k == 0 -> 0
      true -> parts(n - k, k) + parts(n, k - 1)
    end
  end
end

IO.inspect({Count.paths(40, 40), Count.parts(100, 100), length(Process.get_keys(1)) > 0})
