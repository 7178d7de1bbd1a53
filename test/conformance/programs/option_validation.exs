# Checks keyword options.
defmodule Client do
  def new(opts) do
    opts = Keyword.validate!(opts, [:host, port: 80, retries: 3])
    {host, opts} = Keyword.pop!(opts, :host)
    {host, Enum.sort(opts)}
  rescue
    e in [ArgumentError, KeyError] -> e.__struct__
  end
end

for opts <- [[host: "a"], [host: "a", port: 1], [port: 1], [host: "a", prot: 1]], do: IO.inspect(Client.new(opts))
IO.inspect(Keyword.merge([a: 1, b: 2, a: 3], [a: 10], fn _, x, y -> x + y end))
IO.inspect(Keyword.split([a: 1, b: 2, a: 3], [:a]))
