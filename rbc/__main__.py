from rbc.cli import main

main()
