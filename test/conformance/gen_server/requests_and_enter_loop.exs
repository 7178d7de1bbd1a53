# Requests sent now and collected later, singly and as a collection; enter_loop, start_monitor and hibernate_after.
defmodule Doubler do
  use GenServer

  def boot(factor) do
    :proc_lib.init_ack({:ok, self()})
    :gen_server.enter_loop(__MODULE__, [], factor)
  end

  def init(factor), do: {:ok, factor}
  def handle_call(:ignore, _from, factor), do: {:noreply, factor}
  def handle_call(:quit, _from, factor), do: {:stop, :normal, factor}
  def handle_call(n, _from, factor), do: {:reply, n * factor, factor}
end

{:ok, pid} = :proc_lib.start(Doubler, :boot, [2])
first = :gen_server.send_request(pid, 1)
second = :gen_server.send_request(pid, 2)
IO.inspect({:gen_server.receive_response(second, 1000), :gen_server.wait_response(first, :infinity)})
IO.inspect(:gen_server.receive_response(:gen_server.send_request(pid, :ignore), 20))

request = :gen_server.send_request(pid, 3)
receive do: (message -> IO.inspect({:gen_server.check_response(:other, request), :gen_server.check_response(message, request)}))

requests = Enum.reduce([a: 10, b: :quit], :gen_server.reqids_new(), fn {label, n}, all -> :gen_server.send_request(pid, n, label, all) end)
{answer, label, requests} = :gen_server.receive_response(requests, 1000, true)
IO.inspect({answer, label, :gen_server.reqids_size(requests)})
{{:error, {reason, ^pid}}, label, requests} = :gen_server.receive_response(requests, 1000, true)
IO.inspect({reason, label, :gen_server.receive_response(requests, 0, true)})

{:ok, {pid, ref}} = :gen_server.start_monitor(Doubler, 3, hibernate_after: 10)
Process.sleep(100)
IO.inspect({Process.info(pid, :current_function), GenServer.call(pid, 5)})
GenServer.stop(pid)
receive do: ({:DOWN, ^ref, _, _, reason} -> IO.inspect(reason))
