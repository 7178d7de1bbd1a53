# A server that hides a secret from :sys.get_status, and is upgraded while suspended.
defmodule Vault do
  use GenServer
  @vsn "2"
  def init(secret), do: {:ok, {secret, 0}}
  def handle_call({:try, guess}, _, {secret, n}), do: {:reply, guess == secret, {secret, n + 1}}
  def format_status(_, [_dictionary, {_, n}]), do: [data: [{"State", {:hidden, n}}]]
  def code_change("1", {secret, _}, salt), do: {:ok, {secret <> salt, 0}}
  def code_change({:down, _}, _, _), do: {:error, :no_way_back}
end

{:ok, vault} = GenServer.start_link(Vault, "tin", debug: [:statistics])
IO.inspect(GenServer.call(vault, {:try, "tin"}))

status = fn ->
  {:status, ^vault, {:module, module}, [dictionary, running, parent, _debug, rest]} = :sys.get_status(vault)
  IO.inspect({module, dictionary[:"$initial_call"], running, parent == self(), List.last(rest)})
end

status.()
:sys.suspend(vault)
IO.inspect(for old <- ["1", {:down, "1"}], do: :sys.change_code(vault, Vault, old, "!"))
status.()
:sys.resume(vault)
IO.inspect({GenServer.call(vault, {:try, "tin"}), :sys.get_state(vault), Vault.__info__(:attributes)[:vsn]})
