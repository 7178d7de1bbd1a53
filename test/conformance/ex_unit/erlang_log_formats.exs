# Terms in a message logged through Erlang's logger are shown in Elixir's syntax.
ExUnit.start(autorun: false)
log = ExUnit.CaptureLog.capture_log(fn -> :logger.error(~c"cart ~p holds ~w at ~s", [:left, %{ore: "tin"}, "noon"]) end)
IO.inspect(log =~ ~s(cart :left holds %{ore: "tin"} at noon))
