# Prints a nested configuration with secrets hidden by @derive, an inspect_fun and a default inspect function.
defmodule Database do
  @derive {Inspect, only: [:host, :port, :pool]}
  @enforce_keys [:host]
  defstruct [:host, :password, port: 5432, pool: [size: 10, overflow: 2, timeout: :timer.seconds(15)]]
end

defmodule Secret do
  defstruct [:value]
end

config = %{
  repos: for(n <- 1..2, do: struct!(Database, host: "replica-#{n}.internal.example", password: "hunter#{n}")),
  api: [key: struct(Secret, value: "abc123"), since: ~D[2026-01-31], at: ~U[2026-01-31 10:00:00.250Z], routes: [~r"^/v\d+/"]],
  limits: %{{:user, :minute} => 60, {:user, :day} => 10_000, :burst => 1..5, "legacy" => nil},
  hooks: {&String.upcase/1, MapSet.new([:before, :after]), <<1, 2, 255>>}
}

IO.inspect(config)
IO.inspect(config, limit: 3)

redact = fn
  %{__struct__: Secret, value: value}, _ -> "<#{byte_size(value)} bytes>"
  term, opts -> Inspect.inspect(term, opts)
end

IO.inspect(config.api, inspect_fun: redact, width: 40)
previous = Inspect.Opts.default_inspect_fun()
Inspect.Opts.default_inspect_fun(redact)
IO.puts(inspect(config.api[:key]))
Inspect.Opts.default_inspect_fun(previous)
IO.puts(inspect(config.api[:key]))

try do
  struct!(Database, port: 1)
rescue
  e -> IO.inspect(e)
end
