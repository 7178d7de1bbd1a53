# Loading overwrites earlier settings unless they were persistent, and built-in modules know their application.
Application.put_env(:mill, :stones, 1)
Application.put_env(:mill, :sails, 1, persistent: true)
Application.put_env(:mill, :cats, 1)
:application.load({:application, :mill, env: [stones: 2, sails: 4]})
IO.inspect(Enum.sort(Application.get_all_env(:mill)))
IO.inspect(Enum.map([String, Logger, :lists, :global, Unheard], &Application.get_application/1))
