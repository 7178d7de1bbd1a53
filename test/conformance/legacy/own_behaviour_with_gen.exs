# :gen starts and names a behaviour that the program writes itself, and carries its calls.
defmodule Echo do
  def init_it(starter, parent, name, module, argument, options) do
    IO.inspect({parent == starter, parent == :self, is_pid(name) || :gen.name(name), module, :gen.hibernate_after(options)})
    :proc_lib.init_ack(starter, if(argument == :refuse, do: {:error, :refused}, else: {:ok, self()}))
    if argument != :refuse, do: receive(do: ({:echo, from, request} -> :gen.reply(from, {argument, request})))
  end
end

{:ok, pid} = :gen.start(Echo, :link, {:local, :echo}, Callback, :first, hibernate_after: 5)
IO.inspect(:gen.start(Echo, :link, {:local, :echo}, Callback, :second, []) == {:error, {:already_started, pid}})
IO.inspect(:gen.call(:echo, :echo, :hello))
IO.inspect(:gen.start(Echo, :nolink, Callback, :refuse, []))
IO.inspect(:gen.start(Echo, :monitor, Callback, :refuse, []))
IO.inspect(receive(do: (message -> message), after: (20 -> :no_message)))

{:reductions, before} = Process.info(self(), :reductions)
Enum.each(1..50, & &1)
IO.inspect(elem(Process.info(self(), :reductions), 1) > before, label: "own reductions grow")
